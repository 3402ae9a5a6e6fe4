package dev.searchwright.aggregation;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.FieldRules;
import dev.searchwright.internal.schema.HasModel;
import dev.searchwright.internal.tree.AggregationType;
import java.util.List;

/**
 * Aggregations on any text.
 *
 * @param <S> the field's scope
 */
public interface TextAggregations<S> extends HasModel<String> {
  /**
   * The words that are more frequent in the documents at hand than in the index. Not for a field in
   * a nested path.
   */
  default SignificantTextAggregation<S> significantText() {
    FieldModel<String> field = FieldModel.of(this);
    Checks.that(
        !field.scope().isNested(),
        field.path(),
        "is nested, and significant_text reads only the document's own text");
    AggregationSpec spec = AggregationSpec.of(AggregationType.SIGNIFICANT_TEXT, this);
    FieldModel<?> stored = FieldRules.stored(field);
    if (!stored.path().equals(field.path())) {
      // A sub-field or an alias has no text of its own in the source.
      spec = spec.with("source_fields", Fragment.array(List.of(Fragment.of(stored.path()))));
    }
    return new SignificantTextAggregation<>(spec);
  }
}
