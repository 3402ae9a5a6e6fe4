package dev.searchwright.internal.binding;

import com.fasterxml.jackson.core.JsonProcessingException;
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
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes and reads the documents of one class. Safe across threads. */
public final class Binding<D> implements SourceReader {
  private final ObjectMapper mapper;
  private final @Nullable DocumentId id;
  private final List<FieldModel<?>> typeIds;
  private final Reading reading;

  private final Bindings others;
  private final @Nullable Relation relation;

  /** Null unless the document is a Spring Data entity. */
  private final @Nullable Entities entities;

  Binding(FieldModel<D> root, ObjectMapper mapper, Bindings others, @Nullable Entities entities) {
    this.entities = entities;
    this.others = others;
    this.relation = root.relation();
    this.mapper = mapper;
    MapperCheck check = MapperCheck.run(root, mapper);
    FieldModel<?> idField = root.id();
    this.id = idField == null ? null : new DocumentId(idField, check.idProperties);
    this.typeIds = List.copyOf(check.typeIds);
    this.reading =
        new Reading(
            new Outlines(mapper, check.properties).document(root),
            new Constants(root, check.properties),
            mapper,
            id);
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
    try {
      byte[] json = mapper.writeValueAsBytes(document);
      byte[] source =
          id != null && id.field().isIdOnly() && entities == null ? id.removeFrom(json) : json;
      return relation == null ? source : JoinSource.of(relation, source).stored();
    } catch (JsonProcessingException e) {
      throw reading.failures.unwritable(e);
    }
  }

  /** The text of the document's {@code @Id} property; null if it has none or that is null. */
  public @Nullable String id(D document) {
    Checks.present(document, "A document");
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
    return typeIds;
  }

  @Override
  public <T> T read(JsonIn in, String path, Class<T> type, String storedId) {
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
