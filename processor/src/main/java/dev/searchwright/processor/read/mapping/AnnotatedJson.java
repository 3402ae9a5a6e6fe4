package dev.searchwright.processor.read.mapping;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.Reading;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The JSON in an annotation's member, where single quotes and comments are allowed. */
public final class AnnotatedJson {
  /** Apart, so that a build with no JSON in its annotations does not load the parser. */
  private static final class Parsers {
    static final JsonFactory FACTORY =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();
  }

  private AnnotatedJson() {}

  /** The members of an object; none if the text is empty, or is reported as not being one. */
  static List<Shape.Parameter> members(Reading reading, Annotated annotation, String member) {
    return parts(
        reading,
        annotation,
        member,
        JsonToken.START_OBJECT,
        "must be one JSON object, such as {'norms': false}");
  }

  /** The elements of an array, as {@link #members} without names. */
  static List<Shape.Parameter> elements(Reading reading, Annotated annotation, String member) {
    return parts(
        reading,
        annotation,
        member,
        JsonToken.START_ARRAY,
        "must be one JSON array, as in the mapping");
  }

  /**
   * The members of an object that {@link #members} or {@link #elements} gave; none for any other
   * value.
   */
  public static List<Shape.Parameter> members(Shape.Parameter part) {
    try {
      return part.isJson()
          ? parse(part.text(), JsonToken.START_OBJECT).orElse(List.of())
          : List.of();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The elements of an array; any other value as the only one. */
  public static List<Shape.Parameter> elements(Shape.Parameter part) {
    try {
      return part.isJson()
          ? parse(part.text(), JsonToken.START_ARRAY).orElse(List.of(part))
          : List.of(part);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Shape.Parameter> parts(
      Reading reading, Annotated annotation, String member, JsonToken start, String rule) {
    String text = annotation.text(member);
    if (text.isEmpty()) {
      return List.of();
    }
    try {
      Optional<List<Shape.Parameter>> parts = parse(text, start);
      reading.check(parts.isPresent(), annotation, member, rule);
      return parts.orElse(List.of());
    } catch (JsonProcessingException e) {
      reading.check(
          false,
          annotation,
          member,
          rule + ": " + e.getOriginalMessage().replaceAll(" \\((for|start marker) .*", ""));
      return List.of();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Optional<List<Shape.Parameter>> parse(String text, JsonToken start)
      throws IOException {
    try (JsonParser parser = Parsers.FACTORY.createParser(text)) {
      if (parser.nextToken() != start) {
        return Optional.empty();
      }
      List<Shape.Parameter> parts = new ArrayList<>();
      while (!parser.nextToken().isStructEnd()) {
        String name = "";
        if (parser.currentToken() == JsonToken.FIELD_NAME) {
          name = parser.getText();
          parser.nextToken();
        }
        boolean isString = parser.currentToken() == JsonToken.VALUE_STRING;
        parts.add(
            new Shape.Parameter(name, isString ? parser.getText() : compact(parser), !isString));
      }
      return parser.nextToken() == null ? Optional.of(parts) : Optional.empty();
    }
  }

  /** The value that the parser is at, as standard JSON with each number's own digits. */
  private static String compact(JsonParser parser) throws IOException {
    StringWriter json = new StringWriter();
    try (JsonGenerator out = Parsers.FACTORY.createGenerator(json)) {
      for (int open = 0; ; parser.nextToken()) {
        JsonToken token = parser.currentToken();
        if (token.isNumeric()) {
          out.writeNumber(parser.getText());
        } else {
          out.copyCurrentEvent(parser);
        }
        open += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        if (open == 0) {
          break;
        }
      }
    }
    return json.toString();
  }
}
