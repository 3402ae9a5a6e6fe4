package dev.searchwright.internal.binding;

import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.schema.FieldModel;
import java.io.IOException;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads the objects of a {@link PlainClass} without Jackson's data binding, which takes longer to
 * load than all the rest of a first search. It converts nothing: it gives what Jackson would, or
 * fails, and then Jackson has its turn.
 */
final class PlainObject {
  private final Constructor<?> constructor;
  private final Map<String, Slot> slots;

  /** A record's arguments where a source has no member; null for a bean. */
  private final @Nullable Object @Nullable [] absent;

  private final @Nullable Id id;

  private record Slot(int index, PlainValue value, @Nullable AccessibleObject member) {}

  private record Id(Slot slot, FieldModel<?> field) {}

  private PlainObject(PlainClass type, Map<String, Slot> slots, @Nullable FieldModel<?> id) {
    this.constructor = type.constructor();
    this.slots = slots;
    this.absent = constructor.getDeclaringClass().isRecord() ? zeros(constructor) : null;
    this.id = id == null ? null : new Id(Objects.requireNonNull(slots.get(id.name())), id);
  }

  /** Null unless the class is plain at every depth, and has just the fields that are declared. */
  static @Nullable PlainObject of(FieldModel<?> object) {
    if (object.openMember() != null || object.parameters().has("enabled")) {
      return null;
    }
    Map<String, FieldModel<?>> fields = new HashMap<>();
    for (FieldModel<?> child : object.children()) {
      fields.put(child.name(), child);
    }
    FieldModel<?> id = object.id();
    if (id != null) {
      fields.put(id.name(), id);
    }
    PlainClass type = PlainClass.of(object.storage().type());
    if (type == null || type.properties().size() != fields.size()) {
      return null;
    }
    Map<String, Slot> slots = new HashMap<>();
    for (PlainClass.Property property : type.properties()) {
      FieldModel<?> field = fields.get(property.name());
      PlainValue value = field == null ? null : PlainValue.of(field, property.type());
      if (value == null) {
        return null;
      }
      // The parser interns names, so that a lookup then compares no characters.
      slots.put(property.name().intern(), new Slot(slots.size(), value, property.member()));
    }
    return new PlainObject(type, slots, id);
  }

  private static @Nullable Object[] zeros(Constructor<?> constructor) {
    Class<?>[] types = constructor.getParameterTypes();
    @Nullable Object[] zeros = new Object[types.length];
    for (int i = 0; i < types.length; i++) {
      zeros[i] = Array.get(Array.newInstance(types[i], 1), 0);
    }
    return zeros;
  }

  /**
   * Reads the object that the reader stands at the start of. Any exception means only that the
   * source is not plain.
   *
   * @param storedId the {@code _id}, for a document that lacks its own; empty if there is none
   */
  @SuppressWarnings("ReferenceEquality") // There is one slot for each property.
  Object read(JsonIn in, String storedId) throws IOException, ReflectiveOperationException {
    @Nullable Object[] arguments = absent == null ? null : absent.clone();
    Object target = arguments == null ? constructor.newInstance() : arguments;
    boolean lacksId = !storedId.isEmpty();
    for (String name = in.nextMember(); name != null; name = in.nextMember()) {
      Slot slot = slots.get(name);
      if (slot == null) {
        require(name.indexOf('.') < 0);
        in.skip();
        continue;
      }
      if (id != null && slot == id.slot) {
        require(!in.isNull() && !id.field.isIdOnly());
        lacksId = false;
      }
      set(target, slot, slot.value.read(in));
    }
    if (lacksId && id != null) {
      require(id.field.typed().storage().type() == String.class);
      set(target, id.slot, storedId);
    }
    return arguments == null ? target : constructor.newInstance(arguments);
  }

  private static void set(Object target, Slot slot, @Nullable Object value)
      throws ReflectiveOperationException {
    if (slot.member instanceof Method setter) {
      setter.invoke(target, value);
    } else if (slot.member instanceof Field field) {
      field.set(target, value);
    } else {
      ((@Nullable Object[]) target)[slot.index] = value;
    }
  }

  static void require(boolean isPlain) throws IOException {
    if (!isPlain) {
      throw new IOException("The source is not in its class's shape");
    }
  }
}
