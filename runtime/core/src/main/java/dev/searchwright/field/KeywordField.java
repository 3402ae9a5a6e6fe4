package dev.searchwright.field;

import dev.searchwright.aggregation.SamplerAggregations;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.query.KeywordQueries;
import dev.searchwright.query.Sortable;
import dev.searchwright.suggest.TermSuggesters;

/**
 * A {@code keyword}: a value that is matched whole.
 *
 * @param <S> its scope
 * @param <V> the Java type of one of its values
 */
public class KeywordField<S, V> extends ExactField<S, V>
    implements KeywordQueries<S, V>,
        TermSuggesters<S, V>,
        Sortable<S, V>,
        SamplerAggregations<S, V> {
  /** For generated code. */
  public KeywordField(Declaration declaration) {
    super(declaration);
  }

  KeywordField(FieldModel<V> model) {
    super(model);
  }

  /**
   * The same without doc values: it can be searched, but not sorted or aggregated.
   *
   * @param <S> its scope
   * @param <V> the Java type of one of its values
   */
  public static class SearchOnly<S, V> extends ExactField<S, V>
      implements KeywordQueries<S, V>, TermSuggesters<S, V> {
    /** For generated code. */
    public SearchOnly(Declaration declaration) {
      super(declaration);
    }
  }
}
