package dev.searchwright.internal.binding;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.searchwright.internal.schema.FieldModel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of a {@link Binding} that needs Jackson's data binding.
 *
 * @param typeIds the fields that tell Jackson which subtype an object is
 */
record MapperBinding(
    ObjectMapper mapper, @Nullable DocumentId id, List<FieldModel<?>> typeIds, Reading reading) {

  /** Compares the mapper with the descriptors, and throws if they differ. */
  static MapperBinding of(FieldModel<?> root, ObjectMapper mapper) {
    MapperCheck check = MapperCheck.run(root, mapper);
    FieldModel<?> idField = root.id();
    DocumentId id = idField == null ? null : new DocumentId(idField, check.idProperties);
    return new MapperBinding(
        mapper,
        id,
        List.copyOf(check.typeIds),
        new Reading(
            new Outlines(mapper, check.properties).document(root),
            new Constants(root, check.properties),
            mapper,
            id));
  }
}
