package dev.searchwright.processor.read.mapping;

import com.palantir.javapoet.ClassName;
import dev.searchwright.processor.diagnostic.Site;
import dev.searchwright.processor.model.Field;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Names;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.model.Value;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.Reading;
import java.util.ArrayList;
import java.util.List;

/** Reads {@code @Text} and {@code @Keyword}. */
final class TextReader {
  private static final Value STRING = Value.of(ClassName.get(String.class));

  /** What the engines give the {@code .keyword} of a string that they map by themselves. */
  private static final int DYNAMIC_IGNORE_ABOVE = 256;

  private TextReader() {}

  static Shape text(Reading reading, Annotated text, Value value) {
    Shape shape = analysed(text, text.flag("fielddata") ? Kind.FIELDDATA_TEXT : Kind.TEXT, value);
    List<Field> subFields = new ArrayList<>();
    if (text.flag("keyword")) {
      subFields.add(
          new Field(
              "keyword",
              "keyword",
              keyword(STRING, "", reading.autoMapped() ? DYNAMIC_IGNORE_ABOVE : 0),
              "",
              text.site("keyword"),
              null,
              false));
    }
    Names names = Names.ofMembers(subFields.stream().map(Field::javaName).toList());
    for (Annotated sub : text.annotations("fields")) {
      String name = sub.text("name");
      reading.check(!name.contains("."), sub, "name", "must not contain a dot");
      subFields.add(
          new Field(
              names.claim(Names.identifier(name)),
              name,
              subField(reading, sub),
              "",
              sub.site("name"),
              null,
              false));
    }
    return (text.flag("fielddata") ? shape.withJson("fielddata", "true") : shape)
        .withChildren(subFields);
  }

  /** A string as dynamic mapping has it. The keyword takes the property's own type. */
  static Shape autoMapped(Value value, Site site) {
    Field keyword =
        new Field(
            "keyword", "keyword", keyword(value, "", DYNAMIC_IGNORE_ABOVE), "", site, null, false);
    return Shape.of(Kind.TEXT, "text", Value.of(STRING.type(), value.isMany()))
        .withChildren(List.of(keyword));
  }

  static Shape keyword(Reading reading, Annotated keyword, Value value) {
    int ignoreAbove = keyword.number("ignoreAbove").intValue();
    reading.check(ignoreAbove >= 0, keyword, "ignoreAbove", "must not be negative");
    reading.check(
        keyword.text("normalizer").isEmpty() || value.type().equals(STRING.type()),
        keyword,
        "normalizer",
        "would change the bucket keys, so that they are no longer values of this type. Use a String");
    return keyword(value, keyword.text("normalizer"), ignoreAbove);
  }

  private static Shape keyword(Value value, String normalizer, int ignoreAbove) {
    Shape shape = Shape.of(Kind.KEYWORD, "keyword", value).with("normalizer", normalizer);
    return ignoreAbove > 0 ? shape.withJson("ignore_above", Integer.toString(ignoreAbove)) : shape;
  }

  private static Shape subField(Reading reading, Annotated sub) {
    boolean isText = !sub.text("analyzer").isEmpty();
    for (String member :
        isText ? List.of("normalizer", "ignoreAbove") : List.of("searchAnalyzer")) {
      reading.check(
          !sub.has(member),
          sub,
          member,
          isText ? "is for keywords. Remove it, or the analyzer" : "needs an analyzer beside it");
    }
    return isText ? analysed(sub, Kind.TEXT, STRING) : keyword(reading, sub, STRING);
  }

  private static Shape analysed(Annotated annotation, Kind kind, Value value) {
    String searchAnalyzer = annotation.text("searchAnalyzer");
    // The engines refuse a search analyzer on its own.
    String analyzer =
        annotation.text("analyzer").isEmpty() && !searchAnalyzer.isEmpty()
            ? "default"
            : annotation.text("analyzer");
    return Shape.of(kind, "text", value)
        .with("analyzer", analyzer)
        .with("search_analyzer", searchAnalyzer);
  }
}
