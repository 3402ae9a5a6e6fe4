package dev.searchwright.internal.binding;

import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import dev.searchwright.internal.json.JsonIn;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads the sources of one class. Jackson binds a source straight from the reply. Only if that
 * fails, or a {@link Suspects suspect} turns up, is the source read again, rewritten by its {@link
 * Outline} and bound once more.
 */
final class Reading {
  final ObjectOutline document;
  final Failures failures;
  final Constants constants;
  private final ObjectMapper mapper;
  private final @Nullable DocumentId id;
  private final Suspects suspects;

  /** Made at the first read, as a class that is only written need not be readable. */
  private volatile @Nullable ObjectReader documents;

  private final Map<String, Outline> byPath = new HashMap<>();
  private final Map<JavaType, ObjectReader> readers = new ConcurrentHashMap<>();

  Reading(
      ObjectOutline document, Constants constants, ObjectMapper mapper, @Nullable DocumentId id) {
    this.constants = constants;
    this.document = document;
    this.failures = new Failures(document.field.storage().type());
    this.mapper = mapper;
    this.id = id;
    this.suspects = new Suspects(document);
    index(document);
  }

  private void index(Outline outline) {
    byPath.put(outline.field.path(), outline);
    if (outline instanceof ObjectOutline object) {
      object.names.declared.values().forEach(this::index);
    }
  }

  /** Reads the object or value at a path, and leaves the reader on its last token. */
  <T> T read(JsonIn in, String path, Class<T> type, String storedId) {
    Outline outline = path.isEmpty() ? document : byPath.get(path);
    JavaType element = outline == null ? mapper.constructType(type) : outline.holder.element();
    if (!(outline instanceof ObjectOutline object) || !in.isObject()) {
      return bind(Stored.read(in), type, element, path, "", List.of());
    }
    int mark = in.mark();
    String json = mark < 0 ? in.rawValue() : null;
    T direct = direct(json == null ? in : JsonIn.again(json), type, element, path, storedId);
    if (direct != null && (!path.isEmpty() || constants.areIn(direct))) {
      return direct;
    }
    Stored.Members stored =
        (Stored.Members) Stored.read(JsonIn.again(json == null ? in.since(mark) : json));
    List<Misfit> notes = new ArrayList<>();
    try {
      return bind(
          object.respell(path.isEmpty() ? constants.addTo(stored) : stored, notes),
          type,
          element,
          path,
          storedId,
          notes);
    } catch (Misfit e) {
      throw failures.unbound(path, e, List.of());
    }
  }

  /** Null if the source is not in its class's shape. */
  private <T> @Nullable T direct(
      JsonIn in, Class<T> raw, JavaType type, String path, String storedId) {
    JsonStreamContext outside = in.parser().getParsingContext().getParent();
    SourceParser source = parser(in, suspects, path, storedId);
    T value = null;
    try {
      value = raw.cast(reader(type).readValue(source));
    } catch (IOException | RuntimeException e) {
      requireWithinLimits(e);
    }
    in.leave(outside);
    return source.stopped ? null : value;
  }

  /** A source that is past a limit of the parser must not get a second reading, which has none. */
  static void requireWithinLimits(Exception failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof StreamConstraintsException limit) {
        throw JsonIn.unreadable(limit);
      }
    }
  }

  /** Binds a value that is in its class's shape, as far as it can be. */
  <T> T bind(
      Stored value, Class<T> raw, JavaType type, String path, String storedId, List<Misfit> notes) {
    try {
      T bound = raw.cast(reader(type).readValue(parser(value.reader(), null, path, storedId)));
      if (bound == null) {
        throw new Misfit(path, "the stored value is read as null");
      }
      return bound;
    } catch (IOException | RuntimeException e) {
      throw failures.unbound(path, e, notes);
    }
  }

  private SourceParser parser(JsonIn in, @Nullable Suspects watched, String path, String storedId) {
    // A user's deserializer may ask the parser for its mapper.
    in.parser().setCodec(mapper);
    return new SourceParser(
        in, watched, path.isEmpty() && !storedId.isEmpty() ? id : null, storedId);
  }

  @SuppressWarnings("ReferenceEquality")
  private ObjectReader reader(JavaType type) {
    boolean isDocument = type == document.holder.element();
    ObjectReader known = isDocument ? documents : readers.get(type);
    if (known == null) {
      known = readers.computeIfAbsent(type, mapper::readerFor);
      if (isDocument) {
        documents = known;
      }
    }
    return known;
  }
}
