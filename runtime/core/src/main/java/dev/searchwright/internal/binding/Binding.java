package dev.searchwright.internal.binding;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.SourceReader;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.Target;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Writes and reads the documents of one class. Safe across threads. */
public final class Binding<D> implements SourceReader {
  private final FieldModel<D> root;
  private final ObjectMapper mapper;
  private final Map<String, JavaType> types;
  private final @Nullable DocumentId id;
  private final List<FieldModel<?>> typeIds;

  private final Map<String, ObjectReader> readers = new ConcurrentHashMap<>();

  Binding(FieldModel<D> root, ObjectMapper mapper) {
    this.root = root;
    this.mapper = mapper;
    MapperCheck check = MapperCheck.run(root, mapper);
    this.types = check.types;
    FieldModel<?> idField = root.id();
    this.id = idField == null ? null : new DocumentId(idField, check.idProperties);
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
    Checks.present(document, "A document");
    return id == null ? null : id.of(document);
  }

  /** The fields that tell Jackson which subtype an object is. */
  public List<FieldModel<?>> typeIds() {
    return typeIds;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public <T> T read(JsonIn in, String path, Class<T> type, String storedId) {
    ObjectReader reader = readers.get(path);
    if (reader == null) {
      reader = mapper.readerFor(types.getOrDefault(path, mapper.constructType(type)));
      readers.put(path, reader);
    }
    JsonParser parser = in.parser();
    JsonStreamContext outside =
        in.token().isStructStart()
            ? parser.getParsingContext().getParent()
            : parser.getParsingContext();
    // A user's deserializer may ask the parser for its mapper.
    parser.setCodec(mapper);
    try {
      DocumentId wanted = path.isEmpty() && !storedId.isEmpty() ? id : null;
      return in.required(reader.readValue(new SourceParser(parser, wanted, storedId)), "_source");
    } catch (IOException | RuntimeException e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof StreamConstraintsException limit) {
          throw JsonIn.unreadable(limit);
        }
      }
      while (parser.getParsingContext() != outside) {
        in.next();
      }
      throw new BindingException("Cannot bind " + describe(path, e), e);
    }
  }

  private String describe(String start, Exception failure) {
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
    if (failure instanceof Misfit misfit) {
      path = new StringJoiner(".").add(misfit.path);
    }
    String field = path.length() == 0 ? "" : "field " + path + " of ";
    return field
        + root.storage().type().getName()
        + ": "
        + (failure instanceof JsonProcessingException json
            ? json.getOriginalMessage()
            : failure.getMessage());
  }
}
