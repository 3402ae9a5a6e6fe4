package dev.searchwright.processor.read.mapping;

import com.palantir.javapoet.ClassName;
import dev.searchwright.processor.diagnostic.Site;
import dev.searchwright.processor.model.Field;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.model.Value;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.Reading;
import java.util.List;

/** Reads {@code @Text} and {@code @Keyword}, and what other string types share with them. */
final class TextReader {
  static final Value STRING = Value.of(ClassName.get(String.class));

  /** What the engines give the {@code .keyword} of a string that they map by themselves. */
  private static final int DYNAMIC_IGNORE_ABOVE = 256;

  private TextReader() {}

  static Shape text(Reading reading, Annotated text, Value value) {
    Shape shape = analysed(text, Shape.of(Kind.TEXT, "text", value));
    if (text.flag("fielddata")) {
      shape = shape.withJson("fielddata", "true").withKind(Kind.FIELDDATA_TEXT);
    }
    if (text.flag("keyword")) {
      shape =
          withKeyword(
              shape, STRING, reading.autoMapped() ? DYNAMIC_IGNORE_ABOVE : 0, text.site("keyword"));
    }
    return SubFieldReader.addTo(reading, shape, text.annotations("fields"));
  }

  /** A string as dynamic mapping has it. The keyword takes the property's own type. */
  static Shape autoMapped(Value value, Site site) {
    return withKeyword(
        Shape.of(Kind.TEXT, "text", Value.of(STRING.type(), value.isMany())),
        value,
        DYNAMIC_IGNORE_ABOVE,
        site);
  }

  private static Shape withKeyword(Shape text, Value value, int ignoreAbove, Site site) {
    return text.withChildren(
        List.of(
            Field.implied(
                "keyword",
                "keyword",
                limited(Shape.of(Kind.KEYWORD, "keyword", value), ignoreAbove),
                site)));
  }

  static Shape keyword(Reading reading, Annotated keyword, Value value) {
    Shape shape =
        limited(
            reading,
            keyword,
            Shape.of(Kind.KEYWORD, "keyword", value)
                .with("normalizer", keyword.text("normalizer")));
    reading.check(
        keyword.text("normalizer").isEmpty() || value.type().equals(STRING.type()),
        keyword,
        "normalizer",
        "would change the bucket keys, so that they are no longer values of this type. Use a String");
    return shape;
  }

  /** Applies an annotation's {@code ignoreAbove}. */
  static Shape limited(Reading reading, Annotated annotation, Shape shape) {
    int ignoreAbove = annotation.number("ignoreAbove").intValue();
    reading.check(ignoreAbove >= 0, annotation, "ignoreAbove", "must not be negative");
    return limited(shape, ignoreAbove);
  }

  private static Shape limited(Shape shape, int ignoreAbove) {
    return ignoreAbove > 0 ? shape.withJson("ignore_above", Integer.toString(ignoreAbove)) : shape;
  }

  /** Applies an annotation's analyzers. */
  static Shape analysed(Annotated annotation, Shape shape) {
    String searchAnalyzer = annotation.text("searchAnalyzer");
    // The engines refuse a search analyzer on its own.
    String analyzer =
        annotation.text("analyzer").isEmpty() && !searchAnalyzer.isEmpty()
            ? "default"
            : annotation.text("analyzer");
    return shape.with("analyzer", analyzer).with("search_analyzer", searchAnalyzer);
  }
}
