package dev.searchwright.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import dev.searchwright.Dialect;
import dev.searchwright.SearchException;
import dev.searchwright.internal.base.Checks;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns fragments into text or bytes, and text or bytes into readers. */
public final class Json {
  /** How deep JSON may nest, unless a client is told otherwise. */
  public static final int MAX_DEPTH = 1000;

  private static final JsonFactory FACTORY = standardFactory();

  private static final int BUFFER = 2000;

  private static final byte[] NO_BUFFER = {};

  /** Each thread's buffer. It lies in an array so that no thread keeps this class loaded. */
  private static final ThreadLocal<byte[][]> SPARE =
      ThreadLocal.withInitial(() -> new byte[][] {NO_BUFFER});

  private Json() {}

  private static JsonFactory standardFactory() {
    try {
      return factory(MAX_DEPTH);
    } catch (NoSuchFieldError | NoSuchMethodError | NoClassDefFoundError e) {
      throw new IllegalStateException(
          "Searchwright needs Jackson 2.18 or later. Raise the version of jackson-bom, or of whatever sets Jackson's",
          e);
    }
  }

  /**
   * Makes parsers that refuse deeper nesting, and take a string of any length that an engine did.
   */
  public static JsonFactory factory(int maxDepth) {
    return JsonFactory.builder()
        .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
        .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
        .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
        .streamReadConstraints(
            StreamReadConstraints.builder()
                .maxStringLength(Integer.MAX_VALUE)
                .maxNestingDepth(maxDepth)
                .build())
        .build();
  }

  /** The compact text. A null dialect fails only if the value needs one. */
  public static String text(Fragment value, @Nullable Dialect dialect) {
    return write(value, DialectSource.of(dialect), JsonOut::toText);
  }

  /** The compact UTF-8 bytes. A null dialect fails only if the value needs one. */
  public static byte[] bytes(Fragment value, @Nullable Dialect dialect) {
    return bytesFor(DialectSource.of(dialect), value);
  }

  /** The compact UTF-8 bytes. The engine is asked for its dialect only if the value needs it. */
  public static byte[] bytesFor(DialectSource engine, Fragment value) {
    return write(value, engine, JsonOut::toBytes);
  }

  private static <T> T write(Fragment value, DialectSource engine, Function<JsonOut, T> result) {
    byte[][] slot = SPARE.get();
    // A value may turn another into text while it is written, which then needs its own buffer.
    byte[] buffer = slot[0].length == 0 ? new byte[BUFFER] : slot[0];
    slot[0] = NO_BUFFER;
    try {
      return result.apply(new JsonOut(buffer, engine).value(value));
    } finally {
      slot[0] = buffer;
    }
  }

  /** The content of a JSON string; any other JSON as it is. */
  public static String unquoted(String json) {
    if (!json.startsWith("\"")) {
      return json;
    }
    return json.indexOf('\\') < 0 ? json.substring(1, json.length() - 1) : read(json).text();
  }

  /** The text of a string; any other value's JSON. */
  public static String plain(Fragment value) {
    if (value instanceof Fragment.Text text) {
      return text.value();
    }
    return value instanceof Fragment.Whole whole
        ? Long.toString(whole.value())
        : unquoted(text(value, null));
  }

  /** Any text as a JSON string in UTF-8. */
  static byte[] quoted(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator generator = FACTORY.createGenerator(bytes)) {
      // Before 2.21, Jackson would join half a pair with whatever character follows it.
      if (hasHalfAPair(text)) {
        generator.disable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8.mappedFeature());
      }
      generator.writeString(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static boolean hasHalfAPair(String text) {
    for (int i = 0; i < text.length() - 1; i++) {
      if (Character.isHighSurrogate(text.charAt(i))
          && !Character.isLowSurrogate(text.charAt(i + 1))) {
        return true;
      }
    }
    return false;
  }

  /** Indents well-formed JSON for people to read, keeping each number's digits. */
  public static String pretty(String json) {
    StringWriter text = new StringWriter();
    try (JsonParser parser = FACTORY.createParser(json);
        JsonGenerator generator = FACTORY.createGenerator(text).useDefaultPrettyPrinter()) {
      while (parser.nextToken() != null) {
        if (parser.currentToken().isNumeric()) {
          generator.writeNumber(parser.getText());
        } else {
          generator.copyCurrentEvent(parser);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** A reader on the first token of the text. */
  public static JsonIn read(String json) {
    try {
      return JsonIn.start(FACTORY.createParser(json));
    } catch (IOException e) {
      throw JsonIn.unreadable(e);
    }
  }

  /** A reader on the first token of a value. */
  public static JsonIn read(Fragment value) {
    return read(text(value, null));
  }

  /** Decodes a stream, which stays open, with a function that gets a reader on its first token. */
  public static <T> T read(InputStream json, Function<JsonIn, T> decoder) {
    try {
      return read(FACTORY, json.readAllBytes(), decoder);
    } catch (IOException e) {
      throw JsonIn.unreadable(e);
    }
  }

  /** Decodes bytes with a parser from {@link #factory}. */
  public static <T> T read(JsonFactory parsers, byte[] json, Function<JsonIn, T> decoder) {
    try (JsonParser parser = parsers.createParser(json)) {
      return decoder.apply(JsonIn.start(parser, json));
    } catch (IOException e) {
      throw JsonIn.unreadable(e);
    }
  }

  /** The compact form of a user's JSON, which must be exactly one well-formed value. */
  public static String checked(String json, String what) {
    Checks.present(json, what);
    try (JsonParser parser = FACTORY.createParser(json)) {
      parser.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
      String compact = JsonIn.start(parser).rawValue();
      if (parser.nextToken() != null) {
        throw new IllegalArgumentException(
            what + " must be one JSON value, but more follows the first");
      }
      return compact;
    } catch (IOException | SearchException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      String problem =
          cause instanceof JsonProcessingException syntax
              ? syntax.getOriginalMessage()
              : "it is empty";
      throw new IllegalArgumentException(what + " is not well-formed JSON: " + problem, e);
    }
  }

  /** As {@link #checked}, for JSON that must be an object. */
  public static String checkedObject(String json, String what) {
    String compact = checked(json, what);
    Checks.that(compact.startsWith("{"), what, "must be a JSON object");
    return compact;
  }
}
