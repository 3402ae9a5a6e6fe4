package dev.searchwright.aggregation;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.HasModel;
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
    Settings settings = Settings.of("significant_text", this);
    FieldModel<?> parent = field.parent();
    if (parent != null && !parent.isObject()) {
      // A sub-field has no text of its own in the source.
      settings =
          settings.with("source_fields", Fragment.array(List.of(Fragment.of(parent.path()))));
    }
    return new SignificantTextAggregation<>(settings);
  }
}
