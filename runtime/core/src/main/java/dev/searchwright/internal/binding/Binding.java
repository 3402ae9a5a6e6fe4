package dev.searchwright.internal.binding;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import dev.searchwright.SearchException;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.SourceReader;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.Target;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Writes and reads the documents of one class. Safe across threads. */
public final class Binding<D> implements SourceReader {
  private final FieldModel<D> root;
  private final ObjectMapper mapper;
  private final Map<String, JavaType> types;
  private final List<BeanProperty> idProperties;
  private final List<FieldModel<?>> typeIds;

  private final Map<String, ObjectReader> readers = new ConcurrentHashMap<>();

  Binding(FieldModel<D> root, ObjectMapper mapper) {
    this.root = root;
    this.mapper = mapper;
    MapperCheck check = MapperCheck.run(root, mapper);
    this.types = check.types;
    this.idProperties = check.idProperties;
    this.typeIds = List.copyOf(check.typeIds);
  }

  /** The binding of a document class under a {@code DocumentMapper}. */
  public static <D> Binding<D> of(Bindings mapper, Target<D> target) {
    return mapper.binding(target.root());
  }

  /**
   * The document as UTF-8 JSON.
   *
   * @throws IllegalArgumentException naming the property that cannot be written
   */
  public byte[] write(D document) {
    Checks.present(document, "A document");
    try {
      return mapper.writeValueAsBytes(document);
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException("Cannot write " + describe("", e), e);
    }
  }

  /** The text of the document's {@code @Id} property; null if it has none or that is null. */
  public @Nullable String id(D document) {
    FieldModel<?> field = root.id();
    Checks.present(document, "A document");
    for (BeanProperty property : idProperties) {
      if (field != null && property.getMember().getDeclaringClass().isInstance(document)) {
        return text(field.typed(), content(property.getMember().getValue(document)));
      }
    }
    return null;
  }

  /** The fields that tell Jackson which subtype an object is. */
  public List<FieldModel<?>> typeIds() {
    return typeIds;
  }

  private static <V> @Nullable String text(FieldModel<V> field, @Nullable Object id) {
    return id == null ? null : field.codec().text(field.storage().type().cast(id));
  }

  private static @Nullable Object content(@Nullable Object id) {
    if (id instanceof OptionalInt number) {
      return number.isPresent() ? number.getAsInt() : null;
    }
    if (id instanceof OptionalLong number) {
      return number.isPresent() ? number.getAsLong() : null;
    }
    if (id instanceof OptionalDouble number) {
      return number.isPresent() ? number.getAsDouble() : null;
    }
    return id instanceof Optional<?> optional ? optional.orElse(null) : id;
  }

  @Override
  public <T> T read(JsonIn in, String path, Class<T> type) {
    ObjectReader reader = readers.get(path);
    if (reader == null) {
      reader = mapper.readerFor(types.getOrDefault(path, mapper.constructType(type)));
      readers.put(path, reader);
    }
    try {
      // A user's deserializer may ask the parser for its mapper.
      in.parser().setCodec(mapper);
      return in.required(reader.readValue(in.parser()), "_source");
    } catch (JsonMappingException | InputCoercionException e) {
      throw new SearchException("Cannot bind " + describe(path, e), e);
    } catch (IOException e) {
      throw JsonIn.unreadable(e);
    }
  }

  private String describe(String start, JsonProcessingException failure) {
    StringJoiner path = new StringJoiner(".");
    if (!start.isEmpty()) {
      path.add(start);
    }
    if (failure instanceof JsonMappingException mapping) {
      mapping.getPath().stream()
          .map(JsonMappingException.Reference::getFieldName)
          .filter(Objects::nonNull)
          .forEach(path::add);
    }
    String field = path.length() == 0 ? "" : "field " + path + " of ";
    return field + root.storage().type().getName() + ": " + failure.getOriginalMessage();
  }
}
