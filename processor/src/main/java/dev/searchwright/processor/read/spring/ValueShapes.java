package dev.searchwright.processor.read.spring;

import dev.searchwright.processor.diagnostic.Site;
import dev.searchwright.processor.model.Field;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Names;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.model.Value;
import dev.searchwright.processor.read.jackson.Builtin;
import dev.searchwright.processor.read.mapping.MappingReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Gives the mapping of a value its shape: with the property's own type, or else the mapping's. */
final class ValueShapes {
  private static final Map<String, Kind> STRINGS =
      Map.of(
          "keyword", Kind.KEYWORD,
          "constant_keyword", Kind.CONSTANT_KEYWORD,
          "wildcard", Kind.WILDCARD,
          "version", Kind.VERSION,
          "text", Kind.TEXT,
          "match_only_text", Kind.MATCH_ONLY_TEXT,
          "search_as_you_type", Kind.SEARCH_AS_YOU_TYPE,
          "ip", Kind.IP,
          "completion", Kind.COMPLETION);

  private static final Map<String, Builtin> OTHERS =
      Map.ofEntries(
          Map.entry("boolean", Builtin.BOOLEAN),
          Map.entry("byte", Builtin.BYTE),
          Map.entry("short", Builtin.SHORT),
          Map.entry("integer", Builtin.INT),
          Map.entry("token_count", Builtin.INT),
          Map.entry("long", Builtin.LONG),
          Map.entry("unsigned_long", Builtin.BIG_INTEGER),
          Map.entry("half_float", Builtin.FLOAT),
          Map.entry("float", Builtin.FLOAT),
          Map.entry("double", Builtin.DOUBLE),
          Map.entry("scaled_float", Builtin.DOUBLE),
          Map.entry("date", Builtin.INSTANT),
          Map.entry("date_nanos", Builtin.INSTANT),
          Map.entry("geo_point", Builtin.GEO_POINT),
          Map.entry("geo_shape", Builtin.GEO_SHAPE));

  private ValueShapes() {}

  /** The shape that takes the property's own values; empty if they do not suit the mapping. */
  static Optional<Shape> own(Json mapping, Held held, Site site) {
    Value value = held.value();
    if (value == null) {
      return Optional.empty();
    }
    String type = mapping.text("type");
    Builtin stored = held.stored();
    Builtin natural = OTHERS.getOrDefault(type, Builtin.STRING);
    boolean isString = stored == Builtin.STRING && held.isPlain();
    if (natural.kind == Kind.DATE) {
      return date(mapping, held, value).map(dates -> shape(Kind.DATE, mapping, dates, site));
    }
    if (natural.kind.isNumber() && !type.equals("token_count")) {
      return stored.kind.isNumber() && stored.isWhole() == natural.isWhole()
          ? Optional.of(shape(held.isPlain() ? stored.kind : Kind.NUMBER, mapping, value, site))
          : Optional.empty();
    }
    if (type.equals("text") && !isString && stored.kind == Kind.KEYWORD) {
      return withOwnKeyword(mapping, value, site);
    }
    boolean fits =
        switch (type) {
          case "boolean" -> stored == Builtin.BOOLEAN;
          case "keyword" ->
              isString
                  || (!mapping.has("normalizer")
                      && (stored.kind == Kind.KEYWORD || stored.isWhole()));
          case "constant_keyword" -> stored.kind == Kind.KEYWORD;
          default -> isString && STRINGS.containsKey(type);
        };
    return fits
        ? withContexts(
            shape(STRINGS.getOrDefault(type, Kind.BOOLEAN), mapping, value, site), mapping, site)
        : Optional.empty();
  }

  private static Optional<Value> date(Json mapping, Held held, Value value) {
    List<String> read = SpringDates.read(mapping, held.stored());
    if (read.isEmpty()) {
      return Optional.empty();
    }
    if (held.stored().kind == Kind.DATE) {
      return Optional.of(value.withDates(writing(held.datePattern(), read)));
    }
    if (held.isPlain() && held.stored() == Builtin.LONG) {
      return read.stream()
          .filter(pattern -> pattern.startsWith("epoch_"))
          .findFirst()
          .map(count -> value.withDates(writing(count, read)));
    }
    return held.isPlain() && held.stored() == Builtin.STRING
        ? Optional.of(value.withDates(read))
        : Optional.empty();
  }

  /** The patterns to read, after the one to write. */
  static List<String> writing(String written, List<String> read) {
    return written.equals(read.get(0))
        ? read
        : Stream.concat(Stream.of(written), read.stream()).toList();
  }

  /** Text takes strings, but its keyword can take an enum or a UUID. */
  private static Optional<Shape> withOwnKeyword(Json mapping, Value value, Site site) {
    Shape text =
        shape(Kind.TEXT, mapping, Value.of(Builtin.STRING.className(), value.isMany()), site);
    List<Field> subFields =
        text.children().stream()
            .map(
                sub ->
                    sub.kind() == Kind.KEYWORD && sub.shape().parameter("normalizer").isEmpty()
                        ? sub.withShape(sub.shape().withValue(value))
                        : sub)
            .toList();
    return subFields.equals(text.children())
        ? Optional.empty()
        : Optional.of(text.withChildren(subFields));
  }

  /** The shape that takes the values of the mapping's type; empty if that has no descriptor. */
  static Optional<Shape> natural(Json mapping, boolean isMany, Site site) {
    String type = mapping.text("type");
    Builtin java = OTHERS.getOrDefault(type, Builtin.STRING);
    if (!OTHERS.containsKey(type) && !STRINGS.containsKey(type)) {
      return Optional.empty();
    }
    Value value = Value.of(java.className(), isMany);
    if (java.kind == Kind.DATE) {
      List<String> patterns = SpringDates.read(mapping, java);
      return patterns.isEmpty()
          ? Optional.empty()
          : Optional.of(shape(Kind.DATE, mapping, value.withDates(patterns), site));
    }
    return withContexts(
        shape(STRINGS.getOrDefault(type, java.kind), mapping, value, site), mapping, site);
  }

  /** A shape with the mapping's parameters and sub-fields, and only what they leave working. */
  static Shape shape(Kind kind, Json mapping, Value value, Site site) {
    Json fields = mapping.object("fields");
    Names names = Names.ofMembers(List.of());
    List<Field> subFields = new ArrayList<>();
    for (Shape.Parameter member : fields.members()) {
      Json sub = fields.object(member.name());
      subFields.add(
          Field.implied(
              names.claim(Names.identifier(member.name())),
              member.name(),
              natural(sub, false, site)
                  .orElseGet(() -> verbatim(sub, Value.of(Builtin.STRING.className()))),
              site));
    }
    return MappingReader.withWhatWorks(
        new Shape(
            kind,
            mapping.has("type") ? mapping.text("type") : "object",
            value,
            mapping.without("type", "fields", "properties", "contexts").members(),
            List.copyOf(subFields),
            List.of(),
            List.of()));
  }

  /** Adds a completion's contexts, which name a field by its stored path as yet. */
  static Optional<Shape> withContexts(Shape shape, Json mapping, Site site) {
    List<Shape.Context> contexts = new ArrayList<>();
    for (Shape.Parameter element : mapping.elements("contexts")) {
      Json context = Json.parse(element.text());
      String precision = context.has("precision") ? context.text("precision") : "6";
      if (!precision.matches("[1-9]|1[0-2]")) {
        return Optional.empty();
      }
      contexts.add(
          new Shape.Context(
              context.text("name"),
              context.text("type").equalsIgnoreCase("geo") ? Integer.parseInt(precision) : 0,
              context.has("path") ? new Shape.Reference(context.text("path"), site) : null));
    }
    return Optional.of(shape.withContexts(contexts));
  }

  /** A value that is only stored, with its mapping as it is. */
  static Shape verbatim(Json mapping, Value value) {
    Json typed = mapping.has("type") ? mapping : mapping.with("type", "object");
    return new Shape(Kind.STORED, "other", value, typed.members(), List.of(), List.of(), List.of());
  }
}
