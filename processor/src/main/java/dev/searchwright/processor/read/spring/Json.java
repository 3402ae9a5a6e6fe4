package dev.searchwright.processor.read.spring;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.read.mapping.AnnotatedJson;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A JSON object, such as a mapping or a part of one. */
record Json(List<Shape.Parameter> members) {
  static final Json EMPTY = new Json(List.of());

  /**
   * The members of an object; none for any other value.
   *
   * @throws java.io.UncheckedIOException if it is not well-formed
   */
  static Json parse(String text) {
    return new Json(AnnotatedJson.members(new Shape.Parameter("", text, true)));
  }

  Optional<Shape.Parameter> get(String name) {
    return members.stream().filter(member -> member.name().equals(name)).findFirst();
  }

  boolean has(String name) {
    return get(name).isPresent();
  }

  /** A string's content, or any other value's JSON; empty if there is no such member. */
  String text(String name) {
    return get(name).map(Shape.Parameter::text).orElse("");
  }

  Json object(String name) {
    return get(name).map(member -> new Json(AnnotatedJson.members(member))).orElse(EMPTY);
  }

  /** The elements of an array; any other value as the only one. */
  List<Shape.Parameter> elements(String name) {
    return get(name).map(AnnotatedJson::elements).orElse(List.of());
  }

  /** Sets a member to a string, unless that is empty. */
  Json with(String name, String text) {
    return text.isEmpty() ? this : with(new Shape.Parameter(name, text, false));
  }

  Json with(String name, Json object) {
    return withJson(name, object.toString());
  }

  /** Sets a member to an array of strings, unless there are none. */
  Json with(String name, Collection<String> texts) {
    return texts.isEmpty() ? this : withJson(name, array(texts.stream().map(Json::quote)));
  }

  Json withJson(String name, String json) {
    return with(new Shape.Parameter(name, json, true));
  }

  Json with(Shape.Parameter member) {
    return new Json(
        Stream.concat(without(member.name()).members.stream(), Stream.of(member)).toList());
  }

  Json without(String... names) {
    return new Json(
        members.stream().filter(member -> !List.of(names).contains(member.name())).toList());
  }

  static String array(Stream<String> elements) {
    return elements.collect(Collectors.joining(",", "[", "]"));
  }

  private static String quote(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  @Override
  public String toString() {
    return members.stream()
        .map(each -> quote(each.name()) + ":" + (each.isJson() ? each.text() : quote(each.text())))
        .collect(Collectors.joining(",", "{", "}"));
  }
}
