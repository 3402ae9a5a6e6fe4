package dev.searchwright.field;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.query.Clause;
import dev.searchwright.query.Escape;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import dev.searchwright.query.SimpleQuery;
import dev.searchwright.query.TermQuery;
import java.util.Collection;

/**
 * A {@code constant_keyword}, which has one value in all documents of an index. OpenSearch would
 * sort and aggregate it by the index's name.
 *
 * @param <S> its scope
 * @param <V> the Java type of its value
 */
public class ConstantKeywordField<S, V> extends ExactField<S, V> {
  /** For generated code. */
  public ConstantKeywordField(Declaration declaration) {
    super(declaration);
  }

  @Override
  public Clause<S, ?> eq(V value) {
    return isPattern(value) ? asKeyword().between(value, value) : asKeyword().eq(value);
  }

  @Override
  public SimpleQuery<S> in(Collection<? extends V> values) {
    return Checks.present(values, path()).stream().anyMatch(this::isPattern)
        ? Queries.constantScore(Queries.anyOf(Lists.<V, Query<S>>map(values, this::eq)))
        : asKeyword().in(values);
  }

  /** Matches a value that starts with this text, in which no character is special. */
  public TermQuery<S> prefix(String text) {
    return Checks.present(text, path()).contains("*")
        ? asKeyword().regexp(Escape.regexp(text) + ".*")
        : asKeyword().prefix(text);
  }

  /** On this type the engines read a star as a pattern even in a term. */
  private boolean isPattern(V value) {
    FieldModel<V> field = FieldModel.of(this);
    return field.encode(value, field.codec()::text).contains("*");
  }

  private KeywordField<S, V> asKeyword() {
    return new KeywordField<>(FieldModel.of(this));
  }
}
