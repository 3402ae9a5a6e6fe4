package dev.searchwright.field;

import dev.searchwright.internal.schema.DynamicMapping;
import dev.searchwright.internal.schema.DynamicMapping.JsonType;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.query.Searchable;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * A member of an open map of {@code Object}, which the engine maps by the first value that it sees.
 * Say what that value is, and the document's dynamic templates decide the field to search:
 *
 * <pre>{@code
 * SPAN.attributes.key("http.method").asKeyword().eq("GET")
 * SPAN.attributes.key("http.status").asLong().gte(500)
 * }</pre>
 *
 * <p>Each of those methods throws an {@link IllegalArgumentException} if the templates map such a
 * value as something else.
 *
 * @param <S> its scope
 */
public final class DynamicField<S> extends Descriptor<S, Object> implements Searchable<S, Object> {
  /** For generated code. */
  public DynamicField(Declaration declaration) {
    super(declaration);
  }

  /**
   * A string as a whole. Without a template, that is its {@code .keyword}, of up to 256 characters.
   */
  public KeywordField<S, String> asKeyword() {
    return new KeywordField<>(
        find(JsonType.STRING, "a keyword", String.class, type -> type == MappingType.KEYWORD));
  }

  /** A string by its words. */
  public TextField<S> asText() {
    return new TextField<>(
        find(
            JsonType.STRING,
            "text",
            String.class,
            type -> type == MappingType.TEXT || type == MappingType.MATCH_ONLY_TEXT));
  }

  /** A whole number. */
  public LongField<S> asLong() {
    return new LongField<>(
        find(JsonType.LONG, "a whole number", Long.class, MappingType::isSignedWhole));
  }

  /** A number with a fraction. Without a template, it is indexed as a {@code float}. */
  public DoubleField<S> asDouble() {
    return new DoubleField<>(
        find(JsonType.DOUBLE, "a fraction", Double.class, MappingType::isFraction));
  }

  /** True or false. */
  public BooleanField<S> asBoolean() {
    return new BooleanField<>(
        find(JsonType.BOOLEAN, "a boolean", Boolean.class, type -> type == MappingType.BOOLEAN));
  }

  /** A string that the engine detects as a date, or that a template maps as one. */
  public DateField<S, Instant> asDate() {
    return new DateField<>(
        find(
            JsonType.DATE,
            "a date",
            Instant.class,
            type -> type == MappingType.DATE || type == MappingType.DATE_NANOS));
  }

  /** A string that a template maps as an address. */
  public IpField<S, String> asIp() {
    return new IpField<>(
        find(JsonType.STRING, "an ip address", String.class, type -> type == MappingType.IP));
  }

  /** The member itself if its type fits, or else the first of its sub-fields that does. */
  private Declaration find(
      JsonType value, String wanted, Class<?> valueType, Predicate<MappingType> fits) {
    FieldModel<?> member = FieldModel.of(this);
    FieldModel<?> object = Objects.requireNonNull(member.parent());
    DynamicMapping.Mapped mapped = DynamicMapping.in(object).mapping(path(), value);
    if (fits.test(mapped.type())) {
      return Declaration.detached(object, member.name(), mapped, valueType);
    }
    for (Map.Entry<String, DynamicMapping.Mapped> sub : mapped.fields().entrySet()) {
      if (fits.test(sub.getValue().type())) {
        FieldModel<?> stored =
            Declaration.detached(object, member.name(), mapped, String.class).register();
        return Declaration.detached(stored, sub.getKey(), sub.getValue(), valueType);
      }
    }
    throw new IllegalArgumentException(
        path()
            + " cannot be searched as "
            + wanted
            + ": the engine maps such a value there as "
            + mapped.typeName()
            + ". Search it as that, or change @Document(dynamicTemplates)");
  }
}
