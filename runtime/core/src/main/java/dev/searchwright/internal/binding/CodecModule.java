package dev.searchwright.internal.binding;

import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.searchwright.internal.codec.DateNumberCodec;
import dev.searchwright.internal.codec.FieldCodec;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.schema.Storage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes Jackson write and read a document's values with the codecs that its queries use. */
final class CodecModule extends SimpleModule {
  private static final long serialVersionUID = 1L;

  private final transient Map<Class<?>, List<Storage<?>>> byType = new HashMap<>();

  private final transient List<Storage<?>> dateNumbers = new ArrayList<>();

  private final transient List<FieldModel<?>> constants = new ArrayList<>();
  private final transient List<FieldModel<?>> guarded = new ArrayList<>();

  CodecModule(FieldModel<?> root) {
    super("searchwright");
    collect(root);
    FieldModel<?> id = root.id();
    if (id != null && id.isIdOnly()) {
      collect(id);
    }

    for (Class<?> type : byType.keySet()) {
      register(type);
    }
  }

  @Override
  public void setupModule(SetupContext context) {
    super.setupModule(context);
    context.addBeanDeserializerModifier(new ValueClassCodecs(byType));
    if (!dateNumbers.isEmpty()) {
      context.addBeanSerializerModifier(new DateNumbers(dateNumbers));
    }
    if (!guarded.isEmpty()) {
      context.addBeanSerializerModifier(new GuardedProperties(guarded));
    }
    if (!constants.isEmpty()) {
      context.addBeanSerializerModifier(new NullConstants(constants));
    }
  }

  /** The classes that have a codec here. */
  Set<Class<?>> types() {
    return byType.keySet();
  }

  private void collect(FieldModel<?> field) {
    FieldCodec<?> codec = field.storage().codec();
    if (codec != null && !codec.isNativeToJackson()) {
      byType
          .computeIfAbsent(field.storage().type(), type -> new ArrayList<>())
          .add(withMembers(field));
    }
    if (codec instanceof DateNumberCodec) {
      dateNumbers.add(field.storage());
    }
    if (field.type().isSignal() || field.type().refusesNull()) {
      guarded.add(field);
    }
    if (field.type() == MappingType.CONSTANT_KEYWORD) {
      constants.add(field);
    }
    // The children of a value are its sub-fields, which are not written.
    if (field.isObject()) {
      field.children().forEach(this::collect);
    }
    FieldModel<?> member = field.openMember();
    if (member != null) {
      collect(member);
    }
  }

  /** Generated code names no property for a completion, yet its contexts are its own. */
  private static <V> Storage<V> withMembers(FieldModel<V> field) {
    Storage<V> storage = field.storage();
    FieldModel<?> parent = field.parent();
    if (parent == null || !storage.members().isEmpty() || !field.parameters().has("contexts")) {
      return storage;
    }
    Storage.Member member = new Storage.Member(parent.storage().type(), field.name(), field.name());
    return new Storage<>(storage.type(), storage.codec(), List.of(member), storage.isList());
  }

  private <V> void register(Class<V> type) {
    CodecChoice<V> choice = new CodecChoice<>(type, byType);
    addSerializer(type, new CodecSerializer<>(choice, choice.fallback()));
    addDeserializer(type, new CodecDeserializer<>(choice, choice.fallback()));
  }
}
