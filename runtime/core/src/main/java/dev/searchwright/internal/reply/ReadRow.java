package dev.searchwright.internal.reply;

import dev.searchwright.SearchException;
import dev.searchwright.hit.Row;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.SourceReader;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.FieldRules;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.query.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The selected part of a stored document, from which each field is decoded when asked for. */
final class ReadRow<D> implements Row<D> {
  /** Null if the hit came without its source. */
  private final @Nullable String json;

  private final String index;
  private final String id;
  private final SourceFilter selection;
  private final SourceReader sources;

  ReadRow(
      @Nullable String json,
      SourceFilter selection,
      SourceReader sources,
      String index,
      String id) {
    this.index = index;
    this.id = id;
    this.json = json;
    this.selection = selection;
    this.sources = sources;
  }

  @Override
  public <V> Optional<V> get(Field<D, V> field) {
    List<V> values = getAll(field);
    if (values.size() > 1) {
      throw new IllegalStateException(
          field.path() + " has " + values.size() + " values here: use getAll");
    }
    return values.isEmpty() ? Optional.empty() : Optional.of(values.get(0));
  }

  @Override
  public <V> List<V> getAll(Field<D, V> descriptor) {
    FieldModel<V> field = FieldModel.of(descriptor);
    String path = FieldRules.stored(field).path();
    if (!selection.covers(path)) {
      throw new IllegalArgumentException(
          field.path() + " was not selected: add it to select(). Selected: " + selection.paths);
    }
    List<V> values = new ArrayList<>();
    if (json == null) {
      throw HitSource.lacking(index, id);
    }
    try {
      collect(reader(json), path, field, values);
    } catch (SearchException e) {
      throw new SearchException(HitSource.named(index, id) + ": " + e.getMessage(), e);
    }
    return Collections.unmodifiableList(values);
  }

  /** Follows the rest of a path through objects and lists. A stored name may have dots in it. */
  private <V> void collect(JsonIn in, String rest, FieldModel<V> field, List<V> values) {
    if (in.isArray()) {
      while (in.nextElement()) {
        collect(in, rest, field, values);
      }
    } else if (in.isObject()) {
      for (String name = in.firstMember(); name != null; name = in.nextMember()) {
        if (rest.equals(name)) {
          add(in, field, values);
        } else if (rest.startsWith(name + ".")) {
          collect(in, rest.substring(name.length() + 1), field, values);
        } else {
          in.skip();
        }
      }
    }
  }

  private <V> void add(JsonIn in, FieldModel<V> field, List<V> values) {
    if (in.isArray()) {
      // A vector is an array of numbers, and a point may be.
      String array = in.rawValue();
      boolean numbers = array.charAt(1) == '-' || Character.isDigit(array.charAt(1));
      if (numbers && field.type() == MappingType.DENSE_VECTOR) {
        values.add(field.storage().type().cast(vector(array)));
      } else if (numbers && field.type() == MappingType.GEO_POINT) {
        values.add(field.read(reader(array)));
      } else {
        for (JsonIn elements = reader(array); elements.nextElement(); ) {
          add(elements, field, values);
        }
      }
    } else if (!in.isNull()) {
      values.add(field.read(in));
    }
  }

  private static float[] vector(String array) {
    float[] vector = new float[array.split(",", -1).length];
    JsonIn in = Json.read(array);
    for (int i = 0; in.nextElement(); i++) {
      vector[i] = (float) in.doubleValue();
    }
    return vector;
  }

  private JsonIn reader(String value) {
    return Json.read(value).withSources(sources);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ReadRow<?> that
        && Objects.equals(json, that.json)
        && selection.paths.equals(that.selection.paths);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(json);
  }

  @Override
  public String toString() {
    return json == null ? "no source" : json;
  }
}
