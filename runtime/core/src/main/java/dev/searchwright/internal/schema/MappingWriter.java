package dev.searchwright.internal.schema;

import dev.searchwright.Dialect;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.Supplier;

/** Writes the mapping and settings that a document class stands for. */
public final class MappingWriter {
  private MappingWriter() {}

  /** The body that creates the index: settings and mappings. */
  public static Fragment index(Target<?> target) {
    String settings = settings(target);
    return out -> {
      out.begin().begin("settings");
      JsonIn in = Json.read(settings);
      for (String name = in.firstMember(); name != null; name = in.nextMember()) {
        out.name(name).copy(in);
      }
      if (hasVectors(target.root())
          && out.dialect("A vector field") == Dialect.OPENSEARCH
          && !settings.matches(".*\"(index\\.)?knn\":.*")) {
        out.put("index.knn", true);
      }
      out.end().put("mappings", mapping(target.root())).end();
    };
  }

  /** The mapping of a document, or of one of its fields. */
  public static Fragment mapping(FieldModel<?> field) {
    return out -> write(out, field);
  }

  /** The field's type as the dialect spells it. */
  public static String type(FieldModel<?> field, Supplier<Dialect> dialect) {
    return switch (field.type()) {
      case FLATTENED -> dialect.get() == Dialect.OPENSEARCH ? "flat_object" : "flattened";
      case DENSE_VECTOR -> dialect.get() == Dialect.OPENSEARCH ? "knn_vector" : "dense_vector";
      default -> field.type().toString();
    };
  }

  private static void write(JsonOut out, FieldModel<?> field) {
    String type = type(field, () -> out.dialect("The mapping of " + field.path()));
    out.begin();
    if (field.parent() != null) {
      out.put("type", type);
    }
    if (type.equals("knn_vector")) {
      writeKnnVector(out, field.parameters());
    } else {
      out.put(field.parameters());
    }
    if (!field.children().isEmpty()) {
      out.begin(field.isObject() ? "properties" : "fields");
      for (FieldModel<?> child : field.children()) {
        write(out.name(child.name()), child);
      }
      out.end();
    }
    out.end();
  }

  private static void writeKnnVector(JsonOut out, Options parameters) {
    String space = spaceType(Objects.requireNonNull(parameters.text("similarity")));
    out.put("dimension", Objects.requireNonNull(parameters.get("dims")));
    out.begin("method").put("name", "hnsw").put("engine", "lucene").put("space_type", space).end();
  }

  /** OpenSearch's name for a similarity. */
  static String spaceType(String similarity) {
    return switch (similarity) {
      case "cosine" -> "cosinesimil";
      case "l2_norm" -> "l2";
      default -> "innerproduct";
    };
  }

  private static boolean hasVectors(FieldModel<?> field) {
    return field.type() == MappingType.DENSE_VECTOR
        || field.children().stream().anyMatch(MappingWriter::hasVectors);
  }

  private static String settings(Target<?> target) {
    String resource = target.settings();
    if (resource == null) {
      return "{}";
    }
    String what = "The settings resource " + resource + " of " + target.documentClass().getName();
    try (InputStream in = ResourceOpener.find(target.documentClass(), resource)) {
      if (in == null) {
        throw new IllegalStateException(
            what
                + " is not on the class path: put it in src/main/resources (in a module, at the top or in an open package)");
      }
      return checkedSettings(decode(in.readAllBytes()), what);
    } catch (IOException e) {
      throw new UncheckedIOException(what + " cannot be read as UTF-8 or UTF-16", e);
    }
  }

  private static String decode(byte[] bytes) throws IOException {
    boolean utf16 = bytes.length > 1 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
    String text =
        (utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
            .newDecoder()
            .decode(ByteBuffer.wrap(bytes))
            .toString();
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static String checkedSettings(String text, String what) {
    String json = Json.checkedObject(text, what);
    JsonIn in = Json.read(json);
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      Checks.that(
          !name.equals("settings") && !name.equals("mappings"),
          what,
          "has a \""
              + name
              + "\" member: keep only what goes inside \"settings\", as the mapping comes from the class");
      in.skip();
    }
    return json;
  }
}
