package dev.searchwright.internal.binding;

import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.searchwright.internal.codec.DateNumberCodec;
import dev.searchwright.internal.codec.FieldCodec;
import dev.searchwright.internal.schema.FieldModel;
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

  CodecModule(FieldModel<?> root) {
    super("searchwright");
    collect(root);
    FieldModel<?> id = root.id();
    if (id != null && id.isIdOnly()) {
      collect(id);
    }
    if (!dateNumbers.isEmpty()) {
      setSerializerModifier(new DateNumbers(dateNumbers));
    }
    for (Class<?> type : byType.keySet()) {
      register(type);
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
          .add(field.storage());
    }
    if (codec instanceof DateNumberCodec) {
      dateNumbers.add(field.storage());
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

  private <V> void register(Class<V> type) {
    CodecChoice<V> choice = new CodecChoice<>(type, byType);
    addSerializer(type, new CodecSerializer<>(choice, choice.fallback()));
    addDeserializer(type, new CodecDeserializer<>(choice, choice.fallback()));
  }
}
