package dev.searchwright.internal.dialect;

import dev.searchwright.Dialect;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.schema.Family;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.schema.PercolatorMapping;
import dev.searchwright.internal.schema.SettingsResource;
import dev.searchwright.internal.schema.SpringEntity;
import dev.searchwright.internal.schema.Target;
import java.util.Set;

/** Writes the mapping and settings that a document class stands for. */
public final class MappingWriter {
  private static final Fragment TYPE_HINT =
      Fragment.raw("{\"type\":\"keyword\",\"index\":false,\"doc_values\":false}");

  private MappingWriter() {}

  /** The body that creates the index: settings and mappings. */
  public static Fragment index(Target<?> declared) {
    Target<?> target = Family.inIndex(declared);
    String settings = SettingsResource.json(target);
    return out -> {
      FieldModel<?> fields = PercolatorMapping.of(target.root());
      requireCreatable(fields, out);
      out.begin().begin("settings");
      JsonObjects.of(settings).forEach((name, json) -> out.name(name).raw(json));
      if (target.root().holdsVectors() && out.dialect("A vector field") == Dialect.OPENSEARCH) {
        Set<String> given = SettingsResource.flat(settings).keySet();
        if (!given.contains(VectorMapping.KNN)) {
          out.put(VectorMapping.KNN, true);
        }
        if (!given.contains(VectorMapping.DERIVED_SOURCE)) {
          out.put(VectorMapping.DERIVED_SOURCE, false);
        }
      }
      out.end().put("mappings", mapping(fields)).end();
    };
  }

  /** The mapping of a document, or of one of its fields. */
  public static Fragment mapping(FieldModel<?> field) {
    return out -> {
      out.begin();
      writeParameters(out, field);
      boolean hasHint = SpringEntity.mapsTypeHint(field);
      if (field.aliasTarget() == null
          && (hasHint || !(field.children().isEmpty() && field.aliases().isEmpty()))) {
        out.begin(field.isObject() ? "properties" : "fields");
        if (hasHint) {
          out.put(SpringEntity.TYPE_HINT, TYPE_HINT);
        }
        field.children().stream()
            .filter(child -> !SpringEntity.isUnmapped(child))
            .filter(child -> SpringEntity.isGuessed(field) || !SpringEntity.isGuessed(child))
            .forEach(child -> out.put(child.name(), mapping(child)));
        field.aliases().forEach(alias -> out.put(alias.name(), mapping(alias)));
        out.end();
      }
      out.end();
    };
  }

  /** A field's type and parameters, without the fields below it. */
  public static Fragment parameters(FieldModel<?> field) {
    return out -> {
      writeParameters(out.begin(), field);
      out.end();
    };
  }

  private static void writeParameters(JsonOut out, FieldModel<?> field) {
    String aliasTarget = field.aliasTarget();
    if (aliasTarget != null) {
      out.put("type", "alias").put("path", aliasTarget);
      return;
    }
    if (field.type() == MappingType.SPARSE_VECTOR && isOpenSearch(out, field)) {
      throw new IllegalArgumentException(
          field.path()
              + ": only Elasticsearch has @SparseVector. On OpenSearch, use @RankFeatures");
    }
    if (field.parent() != null && field.type() != MappingType.OTHER) {
      out.put(
          "type",
          switch (field.type()) {
            case FLATTENED -> isOpenSearch(out, field) ? "flat_object" : "flattened";
            case DENSE_VECTOR -> isOpenSearch(out, field) ? "knn_vector" : "dense_vector";
            default -> field.type().toString();
          });
    }
    out.put(
        field.type() == MappingType.DENSE_VECTOR
            ? VectorMapping.parameters(field, dialect(out, field))
            : field.parameters());
  }

  /** Refuses what Elasticsearch can create and OpenSearch cannot. */
  private static void requireCreatable(FieldModel<?> field, JsonOut out) {
    if (field.type() == MappingType.CONSTANT_KEYWORD
        && !field.parameters().has("value")
        && isOpenSearch(out, field)) {
      throw new IllegalArgumentException(
          field.path()
              + ": OpenSearch needs the value of a constant keyword. Give it as in @ConstantKeyword(\"...\")");
    }
    if (VectorMapping.isFlat(field) && isOpenSearch(out, field)) {
      throw new IllegalArgumentException(
          field.path() + ": OpenSearch has no FLAT method. Leave @DenseVector's method at HNSW");
    }
    field.children().forEach(child -> requireCreatable(child, out));
  }

  private static boolean isOpenSearch(JsonOut out, FieldModel<?> field) {
    return dialect(out, field) == Dialect.OPENSEARCH;
  }

  private static Dialect dialect(JsonOut out, FieldModel<?> field) {
    return out.dialect("The mapping of " + field.path());
  }
}
