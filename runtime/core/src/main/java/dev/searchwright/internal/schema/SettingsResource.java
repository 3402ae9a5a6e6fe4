package dev.searchwright.internal.schema;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.searchwright.SearchException;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonObjects;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads the resource that holds a document's index settings. */
public final class SettingsResource {
  private SettingsResource() {}

  /** The settings as one compact JSON object, without comments. */
  public static String json(Target<?> target) {
    String settings = own(target);
    for (Target<?> percolated : PercolatorMapping.targets(target.root())) {
      settings = PercolatorSettings.merged(target, settings, percolated);
    }
    return settings;
  }

  /** Without what an index of stored queries needs of another class. */
  static String own(Target<?> target) {
    String resource = target.settings();
    if (resource == null) {
      SpringEntity entity = target.root().entity();
      return entity == null ? "{}" : entity.settings();
    }
    String what = "The settings resource " + resource + " of " + target.documentClass().getName();
    try (InputStream in = ResourceOpener.find(target.documentClass(), resource)) {
      if (in == null) {
        throw new IllegalStateException(
            what + " is not on the class path: put it in src/main/resources");
      }
      return checked(withoutComments(decode(in.readAllBytes()), what), what);
    } catch (CharacterCodingException e) {
      throw new UncheckedIOException(
          what + " cannot be read as UTF-8 or UTF-16: save it as UTF-8", e);
    } catch (IOException e) {
      throw new UncheckedIOException(what + " cannot be read", e);
    }
  }

  /** Each setting's JSON by its full name, such as {@code index.number_of_shards}. */
  public static Map<String, String> flat(String json) {
    Map<String, String> flat = new LinkedHashMap<>();
    flatten(Json.read(json), "", flat);
    return flat;
  }

  private static void flatten(JsonIn in, String prefix, Map<String, String> flat) {
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      String path = prefix + name;
      if (in.isObject()) {
        flatten(in, path + ".", flat);
      } else {
        flat.put(path.startsWith("index.") ? path : "index." + path, in.rawValue());
      }
    }
  }

  private static String decode(byte[] bytes) throws CharacterCodingException {
    String text = charset(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** JSON starts with an ASCII character, so UTF-16 shows even without a byte-order mark. */
  private static Charset charset(byte[] bytes) {
    if (bytes.length < 2) {
      return StandardCharsets.UTF_8;
    }
    if (bytes[0] == (byte) 0xFE || bytes[0] == 0) {
      return StandardCharsets.UTF_16BE;
    }
    return bytes[0] == (byte) 0xFF || bytes[1] == 0
        ? StandardCharsets.UTF_16LE
        : StandardCharsets.UTF_8;
  }

  private static String withoutComments(String text, String what) throws IOException {
    JsonFactory lenient = JsonFactory.builder().enable(JsonReadFeature.ALLOW_JAVA_COMMENTS).build();
    try (JsonParser parser = lenient.createParser(text)) {
      parser.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
      Checks.that(parser.nextToken() != null, what, "is not well-formed JSON: it is empty");
      String json = new JsonIn(parser).rawValue();
      Checks.that(
          parser.nextToken() == null, what, "must be one JSON value, but more follows the first");
      return json;
    } catch (JsonProcessingException e) {
      throw malformed(what, e);
    } catch (SearchException e) {
      throw e.getCause() instanceof JsonProcessingException syntax ? malformed(what, syntax) : e;
    }
  }

  private static IllegalArgumentException malformed(String what, JsonProcessingException syntax) {
    String line =
        syntax.getLocation() == null ? "" : " (line " + syntax.getLocation().getLineNr() + ")";
    return new IllegalArgumentException(
        what + " is not well-formed JSON: " + syntax.getOriginalMessage() + line, syntax);
  }

  private static String checked(String json, String what) {
    Checks.that(json.startsWith("{"), what, "must be a JSON object");
    for (String name : JsonObjects.of(json).keySet()) {
      Checks.that(
          !name.equals("settings") && !name.equals("mappings"),
          what,
          "has a \""
              + name
              + "\" member: keep only what goes inside \"settings\", as the mapping comes from the class");
    }
    return json;
  }
}
