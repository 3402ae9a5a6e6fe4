package dev.searchwright.field;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.query.Escape;
import dev.searchwright.query.Matchable;
import dev.searchwright.query.Queries;
import dev.searchwright.query.SimpleQuery;
import dev.searchwright.query.TermQuery;
import java.util.Collection;

/**
 * A {@code wildcard}: a value that is matched whole or by a pattern. OpenSearch cannot sort or
 * aggregate it reliably, nor search it by range.
 *
 * @param <S> its scope
 */
public class WildcardField<S> extends ExactField<S, String> implements Matchable<S> {

  /** For generated code. */
  public WildcardField(Declaration declaration) {
    super(declaration);
  }

  @Override
  public TermQuery<S> eq(String value) {
    return asKeyword().eq(value);
  }

  @Override
  public SimpleQuery<S> in(Collection<? extends String> values) {
    SimpleQuery<S> terms = asKeyword().in(values);
    // OpenSearch finds the empty value only by the empty regular expression.
    return values.stream().anyMatch(String::isEmpty)
        ? Queries.constantScore(terms.or(regexp("")))
        : terms;
  }

  /** Matches values that start with this text, in which no character is special. */
  public TermQuery<S> prefix(String text) {
    // OpenSearch's own prefix query would read the text as a pattern.
    return wildcard(Escape.wildcard(Checks.present(text, path())) + "*");
  }

  /**
   * Matches whole values by a pattern, where {@code *} is any text and {@code ?} any character.
   * Pass a user's text through {@link Escape#wildcard}.
   */
  public TermQuery<S> wildcard(String pattern) {
    return asKeyword().wildcard(pattern);
  }

  /**
   * Matches whole values by a Lucene regular expression, which only the engine checks. Pass a
   * user's text through {@link Escape#regexp}.
   */
  public TermQuery<S> regexp(String pattern) {
    return asKeyword().regexp(pattern);
  }

  private KeywordField<S, String> asKeyword() {
    return new KeywordField<>(FieldModel.of(this));
  }
}
