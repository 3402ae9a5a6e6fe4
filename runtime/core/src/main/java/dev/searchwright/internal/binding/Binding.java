package dev.searchwright.internal.binding;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.SourceReader;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.FieldRules;
import dev.searchwright.internal.schema.Relation;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.internal.spring.Entities;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes and reads the documents of one class. Safe across threads. */
public final class Binding<D> implements SourceReader {
  private final FieldModel<D> root;
  private final Bindings others;
  private final @Nullable Relation relation;

  /** Null unless the document is a Spring Data entity. */
  private final @Nullable Entities entities;

  /**
   * Null unless the class is plain. It is dropped at the first source that is not, since an index
   * that has one has many, and each would be read twice.
   */
  private volatile @Nullable PlainObject plain;

  /** For a plain class, null until something needs it. */
  private volatile @Nullable MapperBinding mapped;

  /** A binding that starts with its mapper. */
  Binding(FieldModel<D> root, ObjectMapper mapper, Bindings others, @Nullable Entities entities) {
    this.root = root;
    this.others = others;
    this.relation = root.relation();
    this.entities = entities;
    this.mapped = MapperBinding.of(root, mapper);
  }

  /** The binding of a plain class under Jackson's defaults. */
  Binding(FieldModel<D> root, PlainObject plain, Bindings others) {
    this.root = root;
    this.others = others;
    this.relation = null;
    this.entities = null;
    this.plain = plain;
  }

  private MapperBinding mapped() {
    MapperBinding known = mapped;
    return known != null ? known : map();
  }

  private synchronized MapperBinding map() {
    MapperBinding known = mapped;
    if (known == null) {
      known = MapperBinding.of(root, Mappers.forDocument(root, null));
      mapped = known;
    }
    return known;
  }

  /** The binding of a document class under a {@code DocumentMapper}. */
  public static <D> Binding<D> of(Bindings mapper, Target<D> target) {
    return mapper.binding(target.root());
  }

  /**
   * The document as UTF-8 JSON, without an id that lives in {@code _id} alone.
   *
   * @throws IllegalArgumentException naming the property that cannot be written
   */
  public byte[] write(D document) {
    Checks.present(document, "A document");
    DocumentId id = mapped().id();
    try {
      byte[] json = mapped().mapper().writeValueAsBytes(document);
      byte[] source =
          id != null && id.field().isIdOnly() && entities == null ? id.removeFrom(json) : json;
      return relation == null ? source : JoinSource.of(relation, source).stored();
    } catch (JsonProcessingException e) {
      throw mapped().reading().failures.unwritable(e);
    }
  }

  /** The text of the document's {@code @Id} property; null if it has none or that is null. */
  public @Nullable String id(D document) {
    Checks.present(document, "A document");
    DocumentId id = mapped().id();
    return id == null ? null : id.of(document);
  }

  /** The routing that was given, or else an entity's own; null if there is none. */
  public @Nullable String routing(@Nullable D document, @Nullable String given) {
    return given != null || entities == null || document == null
        ? given
        : entities.routing(document);
  }

  /** The fields that tell Jackson which subtype an object is. */
  public List<FieldModel<?>> typeIds() {
    return mapped().typeIds();
  }

  @Override
  public <T> T read(JsonIn in, String path, Class<T> type, String storedId) {
    PlainObject direct = plain;
    int mark = direct != null && path.isEmpty() && in.isObject() ? in.mark() : -1;
    if (direct == null || mark < 0) {
      return readMapped(in, path, type, storedId);
    }
    JsonStreamContext outside = in.parser().getParsingContext().getParent();
    try {
      return type.cast(direct.read(in, storedId));
    } catch (IOException | ReflectiveOperationException | RuntimeException notPlain) {
      Reading.requireWithinLimits(notPlain);
      plain = null;
      in.leave(outside);
      return readMapped(JsonIn.again(in.since(mark)), path, type, storedId);
    }
  }

  private <T> T readMapped(JsonIn in, String path, Class<T> type, String storedId) {
    Reading reading = mapped().reading();
    if (relation == null || !path.isEmpty()) {
      return reading.read(in, path, type, storedId);
    }
    JoinSource source = JoinSource.of(relation, in);
    String foreign = source.foreignName().orElse(null);
    if (foreign != null) {
      throw reading.failures.unbound(
          path,
          new Misfit(
              relation.field().name(),
              "it is stored as \"" + foreign + "\", not as \"" + relation.name() + "\""),
          List.of());
    }
    return reading.read(source.asClass(), path, type, storedId);
  }

  /** Null unless the class is a parent or a child. */
  public @Nullable Relation relation() {
    return relation;
  }

  /** The binding of a parent or child under the same mapper. */
  public Binding<?> forClass(Relation joined) {
    return others.binding(joined.document());
  }

  /**
   * The values of one field, without nulls, as the whole document would have them.
   *
   * @param source the JSON of the field's document or nested element
   * @throws BindingException if a value does not fit the field's type
   */
  public <V> List<V> values(String source, FieldModel<V> field, String storedId) {
    Reading reading = mapped().reading();
    DocumentId id = mapped().id();
    List<V> values =
        field.isIdOnly()
            ? List.of()
            : new Selection(reading, Stored.read(JsonIn.again(source))).values(field);
    if (!values.isEmpty() || id == null || !id.field().equals(FieldRules.stored(field))) {
      return values;
    }
    try {
      String json = id.json(storedId);
      return json == null ? values : List.of(field.read(Json.read(json)));
    } catch (Misfit e) {
      throw reading.failures.unbound("", e, List.of());
    }
  }
}
