package dev.searchwright.internal.reply;

import dev.searchwright.SearchException;
import dev.searchwright.hit.Row;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.binding.Binding;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.SourceReader;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.FieldRules;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.query.Field;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The selected part of a stored document, from which each field is decoded when asked for. */
final class ReadRow<D> implements Row<D> {
  /** Null if the hit came without its source. */
  private final @Nullable String json;

  private final SourceFilter selection;
  private final Binding<?> binding;
  private final String index;
  private final String id;

  /** They have the values of computed fields. */
  private final HitDetails details;

  ReadRow(
      @Nullable String json,
      SourceFilter selection,
      SourceReader sources,
      String index,
      String id,
      HitDetails details) {
    this.details = details;
    this.json = json;
    this.selection = selection;
    this.binding = (Binding<?>) sources;
    this.index = index;
    this.id = id;
  }

  @Override
  public <V> Optional<V> get(Field<D, V> field) {
    List<V> values = getAll(field);
    if (values.size() > 1) {
      throw new IllegalStateException(
          field.path()
              + " has "
              + values.size()
              + " values in document \""
              + id
              + "\": use getAll");
    }
    return values.isEmpty() ? Optional.empty() : Optional.of(values.get(0));
  }

  @Override
  public <V> List<V> getAll(Field<D, V> descriptor) {
    FieldModel<V> field = FieldModel.of(descriptor);
    if (!selection.covers(FieldRules.stored(field).path())) {
      throw new IllegalArgumentException(
          field.path() + " was not selected: add it to select(). Selected: " + selection.paths);
    }
    if (field.definition() != null) {
      return IndexedValues.fetched(field, details, binding);
    }
    Checks.that(
        field.type() != MappingType.TOKEN_COUNT,
        field.path(),
        "is counted by the engine and not stored: read it from its doc values");
    if (json == null && !field.isIdOnly()) {
      throw HitSource.lacking(index, id);
    }
    try {
      return Collections.unmodifiableList(
          binding.values(Objects.requireNonNullElse(json, "{}"), field, id));
    } catch (SearchException e) {
      throw new SearchException(HitSource.named(index, id) + ": " + e.getMessage(), e);
    }
  }

  private Optional<String> fetched() {
    return details.get("fields", JsonIn::rawValue);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ReadRow<?> that
        && Objects.equals(json, that.json)
        && selection.paths.equals(that.selection.paths)
        && fetched().equals(that.fetched());
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(json);
  }

  @Override
  public String toString() {
    return (json == null ? "no source" : json) + fetched().map(values -> " " + values).orElse("");
  }
}
