package dev.searchwright.internal.binding;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.SpringEntity;
import dev.searchwright.internal.spring.Entities;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One mapper's bindings, each made at its document's first use. */
public abstract class Bindings {
  private final @Nullable ObjectMapper supplied;
  private final Map<FieldModel<?>, Binding<?>> byRoot = new ConcurrentHashMap<>();

  /** With null, documents are bound by Jackson's defaults. */
  protected Bindings(@Nullable ObjectMapper supplied) {
    this.supplied = supplied;
  }

  @SuppressWarnings("unchecked") // Each binding is kept under its own root.
  final <D> Binding<D> binding(FieldModel<D> root) {
    Binding<?> known = byRoot.get(root);
    return (Binding<D>) (known != null ? known : byRoot.computeIfAbsent(root, this::bind));
  }

  private <D> Binding<D> bind(FieldModel<D> root) {
    SpringEntity entity = root.entity();
    if (entity == null) {
      PlainObject plain = supplied == null && root.relation() == null ? plain(root) : null;
      return plain != null
          ? new Binding<>(root, plain, this)
          : new Binding<>(root, Mappers.forDocument(root, supplied), this, null);
    }
    Entities entities = new Entities(root, entity);
    return new Binding<>(root, entities.mapper(), this, entities);
  }

  private static @Nullable PlainObject plain(FieldModel<?> root) {
    try {
      return PlainObject.of(root);
    } catch (NoClassDefFoundError | TypeNotPresentException e) {
      // A member names a class of an absent library. Jackson may not look at that member.
      return null;
    }
  }
}
