package dev.searchwright.field;

import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.query.RangeQueries;
import dev.searchwright.query.Sortable;
import dev.searchwright.query.TermQuery;

/**
 * A {@code version}: a keyword that ranges and sorts order as a software version. OpenSearch's
 * buckets would not give the versions back, so it has no aggregations.
 *
 * @param <S> its scope
 */
public class VersionField<S> extends ExactField<S, String>
    implements RangeQueries<S, String>, Sortable<S, String> {
  /** For generated code. */
  public VersionField(Declaration declaration) {
    super(declaration);
  }

  /** Matches versions that start with this text, in which no character is special. */
  public TermQuery<S> prefix(String text) {
    return asKeyword().prefix(text);
  }

  private KeywordField<S, String> asKeyword() {
    return new KeywordField<>(FieldModel.of(this));
  }
}
