package dev.searchwright.field;

import dev.searchwright.aggregation.TextAggregations;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.query.Highlight;
import dev.searchwright.query.MatchClause;
import dev.searchwright.query.MatchQuery;
import dev.searchwright.query.Matchable;
import dev.searchwright.query.Searchable;
import dev.searchwright.query.TermQuery;
import dev.searchwright.query.TextQueries;
import dev.searchwright.suggest.TextSuggesters;

/**
 * Analysed text without positions, which is searched by its words but not by their order.
 *
 * @param <S> its scope
 */
public class WordsField<S> extends Descriptor<S, String>
    implements Searchable<S, String>, Matchable<S>, TextAggregations<S>, TextSuggesters<S> {
  /** For generated code. */
  public WordsField(Declaration declaration) {
    super(declaration);
  }

  /** Matches any of the words. */
  public final MatchQuery<S> match(String text) {
    return asText().match(text);
  }

  /** As {@link #match}, where the last word may be unfinished. */
  public final MatchClause<S, ?> matchBoolPrefix(String text) {
    return asText().matchBoolPrefix(text);
  }

  /** As {@link TextQueries#token}. */
  public final TermQuery<S> token(String word) {
    return asText().token(word);
  }

  /** As {@link TextQueries#tokenPrefix}. */
  public final TermQuery<S> tokenPrefix(String text) {
    return asText().tokenPrefix(text);
  }

  /** As {@link TextQueries#tokenWildcard}. */
  public final TermQuery<S> tokenWildcard(String pattern) {
    return asText().tokenWildcard(pattern);
  }

  /** As {@link TextQueries#tokenRegexp}. */
  public final TermQuery<S> tokenRegexp(String pattern) {
    return asText().tokenRegexp(pattern);
  }

  /** This field with a weight, for a query on several fields. */
  public Matchable<S> boosted(double factor) {
    return asText().boosted(factor);
  }

  /** Asks for the passages that matched, marked up. */
  public final Highlight<S> highlight() {
    return asText().highlight();
  }

  final TextField<S> asText() {
    return new TextField<>(FieldModel.of(this));
  }
}
