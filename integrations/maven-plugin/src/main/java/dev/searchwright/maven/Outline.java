package dev.searchwright.maven;

import com.fasterxml.jackson.databind.JsonNode;
import dev.searchwright.processor.model.Names;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Knows, before anything is declared, which fields get a descriptor and under which Java path. */
final class Outline {
  /** The processor's limits. */
  private static final int MAX_LEVELS = 19;

  private static final int MAX_PATHS = 10_000;

  private static final String SCALARS =
      "keyword|wildcard|constant_keyword|version|text|match_only_text|search_as_you_type|completion|token_count|boolean|byte|short|integer|(unsigned_)?long|(half_|scaled_)?float|double|date(_nanos)?|ip|geo_point";
  private static final String COMPOUNDS =
      "rank_features?|sparse_vector|geo_shape|binary|flattened|(integer|long|float|double|date|ip)_range|(dense|knn)_vector";

  private final MappedField document;
  private final Map<String, String> misfits = new HashMap<>();
  private final Map<String, Place> places = new HashMap<>();
  private final Map<String, JavaNames> names = new HashMap<>();

  /**
   * Where a field is in the class.
   *
   * @param scope the innermost nested path around it, or empty
   */
  record Place(
      MappedField field, String javaName, String javaPath, String scope, boolean isSubField) {}

  /**
   * Outlines a document.
   *
   * @param topMembers its stored members, mapped or not
   * @param misfits why a field's values, as they are stored, do not fit its type
   */
  Outline(
      MappedField document,
      Set<String> topMembers,
      Function<MappedField, Optional<String>> misfits) {
    if (document.all().count() > MAX_PATHS) {
      throw new IllegalArgumentException(
          "The mapping has more than the 10,000 fields that a class can have. Pick some with -Dsearchwright.fields");
    }
    this.document = document;
    document
        .all()
        .forEach(
            field ->
                misfits.apply(field).ifPresent(reason -> this.misfits.put(field.path(), reason)));
    add(document, topMembers, "", "");
  }

  private void add(MappedField parent, Set<String> members, String javaPath, String scope) {
    JavaNames own = new JavaNames(members);
    names.put(parent.path(), own);
    parent
        .children()
        .forEach(
            (name, child) -> {
              if (nameProblem(child, name, parent).isEmpty()) {
                String javaName = parent.isObject() ? own.of(name) : Names.identifier(name);
                Place place =
                    new Place(
                        child,
                        javaName,
                        MappedField.join(javaPath, javaName),
                        scope,
                        !parent.isObject());
                places.put(child.path(), place);
                if (child.isObject()
                    ? !child.isOff("enabled") && problem(child).isEmpty()
                    : child.type().matches(SCALARS + "|rank_feature") && problem(child).isEmpty()) {
                  add(
                      child,
                      child.children().keySet(),
                      place.javaPath,
                      child.isNested() ? child.path() : scope);
                }
              }
            });
  }

  Place place(MappedField field) {
    return Objects.requireNonNull(places.get(field.path()));
  }

  JavaNames names(MappedField object) {
    return Objects.requireNonNull(names.get(object.path()));
  }

  /** The field at a path, if it is a value that has a descriptor with queries. */
  Optional<Place> searchable(String path) {
    return Optional.ofNullable(places.get(path))
        .filter(
            place ->
                !place.field.isObject()
                    && !place.field.type().matches("alias|binary")
                    && !place.field.isOff("index")
                    && problem(place.field).isEmpty());
  }

  /** Why no property can have a field's name. */
  static Optional<String> nameProblem(MappedField field, String name, MappedField parent) {

    if (Arrays.stream(name.split("\\.", -1)).anyMatch(String::isBlank)) {
      return Optional.of("a part of its name is blank");
    }
    if (field
        .path()
        .matches(
            "_(id|index|source|routing|version|seq_no|primary_term|field_names|ignored|nested_path|doc_count|tier|data_stream_timestamp|feature|size)")) {
      return Optional.of("the engines keep that name for themselves");
    }
    boolean isBelowAnother =
        IntStream.range(0, name.length())
            .anyMatch(
                dot ->
                    name.charAt(dot) == '.'
                        && (!parent.isObject()
                            || parent.children().containsKey(name.substring(0, dot))));
    return isBelowAnother
        ? Optional.of("the part of its name before a dot is a field too")
        : Optional.empty();
  }

  /** Why a field can have no descriptor, so that its mapping must be passed through as it is. */
  Optional<String> problem(MappedField field) {
    String type = field.type();
    JsonNode parameters = field.parameters();
    if (field.path().contains("*") || field.path().contains("^")) {
      return Optional.of("queries read * and ^ in a name as a pattern and a boost");
    }
    if (field.isObject()) {
      return when(place(field).javaPath.split("\\.", -1).length > MAX_LEVELS, "it lies too deep");
    }
    if (document.parameters().path("runtime").has(field.path())) {
      return Optional.of("a runtime field hides it");
    }
    if (misfits.containsKey(field.path())) {
      return Optional.of(misfits.get(field.path()));
    }
    if (type.equals("alias")) {
      return when(
          searchable(parameters.path("path").asText()).isEmpty(),
          "it is an alias of a field that cannot be searched");
    }
    if (type.equals("percolator")) {
      return Optional.of(
          "the class of its queries is not known; declare it as a Query with @Percolator");
    }
    if (type.equals("join")) {
      return Optional.of(
          "it is a join field, so this class stands for all the documents in the index. For typed parents and children, split it into a class for each name in "
              + parameters.path("relations")
              + ", give each a @Join with that name and the topmost also field = \""
              + field.path()
              + "\", and remove this property");
    }
    if (!type.matches(place(field).isSubField ? SCALARS : SCALARS + "|" + COMPOUNDS)) {
      return Optional.of("there is no descriptor for the type " + type);
    }
    if (!field.children().isEmpty()
        && (place(field).isSubField || !type.matches(SCALARS + "|rank_feature"))) {
      return Optional.of("it has sub-fields where none can be declared");
    }
    return switch (type) {
      case "date", "date_nanos", "date_range" ->
          when(
              !DateTypes.isDeclarable(field),
              "no Java date can be written in the format " + DateTypes.format(field));
      case "dense_vector", "knn_vector" ->
          when(
              Vectors.annotation(field, new Parameters(field)).isEmpty(),
              "@DenseVector cannot describe it");
      case "sparse_vector" ->
          when(parameters.has("method"), "@SparseVector describes only Elasticsearch's");
      case "scaled_float" ->
          when(parameters.path("scaling_factor").asDouble() <= 0, "it has no scaling factor");
      case "completion" ->
          when(!place(field).scope.isEmpty(), "a suggester cannot reach into a nested path")
              .or(
                  () ->
                      when(
                          place(field).isSubField && parameters.has("contexts"),
                          "a sub-field cannot declare contexts"));
      default -> when(parameters.has("properties"), "it has properties but is not an object");
    };
  }

  private static Optional<String> when(boolean holds, String problem) {
    return holds ? Optional.of(problem) : Optional.empty();
  }
}
