package dev.searchwright.internal.schema;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import dev.searchwright.value.RawJson;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a request has to know about a field beyond its kind. */
public final class FieldRules {
  private FieldRules() {}

  /** The path, where the engine reads it as a pattern. Only a map's key can have a star in it. */
  public static String literalPath(FieldModel<?> field) {
    if (field.path().indexOf('*') >= 0) {
      throw new IllegalArgumentException(
          field.path() + ": the engine would read the * in this key as a pattern");
    }
    return field.path();
  }

  /**
   * The field that holds the value in the stored document: for a sub-field its parent, and for an
   * alias its target.
   */
  public static FieldModel<?> stored(FieldModel<?> field) {
    String target = field.aliasTarget();
    if (target != null) {
      return stored(Objects.requireNonNull(find(field.root(), target), target));
    }
    FieldModel<?> parent = field.parent();
    return parent == null || parent.isObject() || parent.type() == MappingType.FLATTENED
        ? field
        : parent;
  }

  private static @Nullable FieldModel<?> find(FieldModel<?> within, String path) {
    for (FieldModel<?> child : within.children()) {
      if ((path + ".").startsWith(child.path() + ".")) {
        return child.path().equals(path) ? child : find(child, path);
      }
    }
    return null;
  }

  /**
   * Whether the field is left to dynamic mapping, as under a key of an open object, so that an
   * index may not have it yet.
   */
  public static boolean mayBeUnmapped(FieldModel<?> field) {
    FieldModel<?> parent = field.parent();
    return parent != null
        && ((parent.openMember() != null
                && field.aliasTarget() == null
                && !parent.children().contains(field))
            || SpringEntity.isGuessed(field)
            || mayBeUnmapped(parent));
  }

  /**
   * Whether the engines find a phrase in a text. They need its positions, or else its stored text,
   * which OpenSearch does not see in a nested element or a copy.
   */
  public static boolean findsPhrases(FieldModel<?> text) {
    if (text.type() == MappingType.MATCH_ONLY_TEXT) {
      return !text.scope().isNested() && !isCopiedTo(text.root(), stored(text).path());
    }
    String indexed = text.parameters().text("index_options");
    return text.type() == MappingType.KEYWORD
        || !("docs".equals(indexed) || "freqs".equals(indexed));
  }

  private static boolean isCopiedTo(FieldModel<?> from, String path) {
    Fragment targets = from.parameters().get("copy_to");
    if (targets != null) {
      JsonIn in = Json.read(targets);
      if ((in.isArray() ? in.list(JsonIn::text) : List.of(in.text())).contains(path)) {
        return true;
      }
    }
    return from.children().stream().anyMatch(child -> isCopiedTo(child, path));
  }

  /** The paths and patterns that a {@code *} stands for below an object, outside nested paths. */
  public static List<String> matchablePaths(FieldModel<?> object) {
    List<String> paths = new ArrayList<>();
    for (FieldModel<?> field : object.children()) {
      MappingType type = field.type();
      boolean takesText =
          switch (type) {
            case BOOLEAN, DATE, DATE_NANOS, IP, UNSIGNED_LONG, SEARCH_AS_YOU_TYPE, FLATTENED ->
                true;
            default -> type.isString() || type.isSignedWhole() || type.isFraction();
          };
      if (takesText && !"false".equals(field.parameters().text("index"))) {
        paths.add(field.path());
      }
      if (!field.isNested()) {
        paths.addAll(
            field.openMember() == null ? matchablePaths(field) : List.of(field.path() + ".*"));
      }
    }
    return paths;
  }

  /** Mapping parameters from the JSON of each by its name. */
  public static Options parameters(Map<String, String> json) {
    Options parameters = Options.NONE;
    for (Map.Entry<String, String> member : json.entrySet()) {
      parameters = parameters.with(member.getKey(), RawJson.of(member.getValue()));
    }
    return parameters;
  }

  /** Refuses a computed field, for a feature that needs the index or the stored document. */
  public static <V> FieldModel<V> requireMapped(FieldModel<V> field, String feature) {
    if (field.definition() != null) {
      throw new IllegalArgumentException(
          field.path()
              + ": "
              + feature
              + " cannot have a computed field. Store the value in a property of the document");
    }
    return field;
  }

  /** Refuses a field that has only doc values, for a feature that an engine cannot run on those. */
  public static void requireIndexed(FieldModel<?> field, String feature) {
    Checks.that(
        !"false".equals(field.parameters().text("index")),
        field.path() + ": " + feature,
        "needs an indexed field. Remove @Mapping(index = false)");
  }

  /** A value from an aggregation, without the digits that the engine adds when it widens one. */
  public static JsonIn narrowed(FieldModel<?> field, JsonIn in) {
    if (field.type() == MappingType.FLOAT) {
      return Json.read(JsonOut.digits((float) in.doubleValue()));
    }
    double factor = scalingFactor(field);
    return factor > 0 ? Json.read(Fragment.of(Math.rint(in.doubleValue() * factor) / factor)) : in;
  }

  /** 0 unless the field is a scaled float. */
  public static double scalingFactor(FieldModel<?> field) {
    String factor = field.parameters().text("scaling_factor");
    return factor == null ? 0 : Double.parseDouble(factor);
  }

  /** Whether the field keeps the doc values that sorting needs. */
  public static boolean hasDocValues(FieldModel<?> field) {
    return switch (field.type()) {
      case TEXT,
          MATCH_ONLY_TEXT,
          SEARCH_AS_YOU_TYPE,
          WILDCARD,
          CONSTANT_KEYWORD,
          OBJECT,
          NESTED,
          SPARSE_VECTOR,
          RANK_FEATURE,
          RANK_FEATURES,
          PERCOLATOR,
          DYNAMIC,
          OTHER ->
          false;
      default -> !field.isIdOnly() && !"false".equals(field.parameters().text("doc_values"));
    };
  }
}
