package dev.searchwright.internal.reply;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.SourceReader;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.FieldRules;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.tree.Fetches;
import dev.searchwright.internal.tree.ScriptValues;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Decodes the values that an engine takes from its index or its mapping, rather than from the
 * source as it stands.
 */
final class IndexedValues {
  private IndexedValues() {}

  /** The values of a field that was fetched beside the source. */
  static <V> List<V> of(
      FieldModel<V> field, HitRequest request, HitDetails hit, SourceReader sources) {
    Checks.that(
        Fetches.mayHave(request.members, field.path()),
        field.path(),
        "was not fetched: pass it to the search's fields() or docValues()");
    return fetched(field, hit, sources);
  }

  static <V> List<V> fetched(FieldModel<V> field, HitDetails hit, SourceReader sources) {
    return hit.get("fields", field.path(), in -> all(field, in.withSources(sources)))
        .orElse(List.of());
  }

  static <V> List<V> of(ScriptValues<V> script, HitRequest request, HitDetails hit) {
    String name = Fetches.nameOf(Checks.present(script, "The script field"));
    Checks.that(
        Fetches.has(request.members, script),
        name,
        "was not in the search: pass it to scriptFields()");
    List<V> values = new ArrayList<>();
    hit.get(
        "fields",
        name,
        in -> in.list(value -> !value.isNull() && values.add(Fetches.read(script, value))));
    return Collections.unmodifiableList(values);
  }

  private static <V> List<V> all(FieldModel<V> field, JsonIn in) {
    if (field.type() != MappingType.DENSE_VECTOR) {
      return in.list(value -> one(field, value));
    }
    List<Double> numbers = new ArrayList<>();
    in.forEach(
        value ->
            numbers.addAll(
                value.isArray() ? value.list(JsonIn::doubleValue) : List.of(value.doubleValue())));
    float[] vector = new float[numbers.size()];
    for (int i = 0; i < vector.length; i++) {
      vector[i] = numbers.get(i).floatValue();
    }
    return List.of(field.storage().type().cast(vector));
  }

  static <V> V one(FieldModel<V> field, JsonIn in) {
    return in.isObject() || field.storage().codec() == null
        ? field.read(in)
        : field.readKey(FieldRules.narrowed(field, in));
  }
}
