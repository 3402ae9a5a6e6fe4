package dev.searchwright.maven;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The use of an annotation, with only the members that differ from their defaults. */
record Annotation(Class<?> type, Map<String, Value> members) {
  /** What a member can be set to. */
  sealed interface Value {}

  /** A number or a boolean, as Java spells it. */
  record Literal(String code) implements Value {}

  record Quoted(String text) implements Value {}

  /** A string that holds JSON. */
  record Json(JsonNode json) implements Value {}

  record Constant(Enum<?> constant) implements Value {}

  record Inner(Annotation annotation) implements Value {}

  record Several(List<Value> values) implements Value {}

  static Annotation of(Class<? extends java.lang.annotation.Annotation> type) {
    return new Annotation(type, Map.of());
  }

  Annotation with(String member, Value value) {
    Map<String, Value> more = new LinkedHashMap<>(members);
    more.put(member, value);
    return new Annotation(type, more);
  }

  Annotation with(String member, Enum<?> constant) {
    return with(member, new Constant(constant));
  }

  Annotation with(String member, boolean flag) {
    return with(member, new Literal(Boolean.toString(flag)));
  }

  /** Sets a text, unless it is empty. */
  Annotation text(String member, String text) {
    return text.isEmpty() ? this : with(member, new Quoted(text));
  }

  /** Sets a number, if there is one. */
  Annotation number(String member, JsonNode number) {
    return !number.isNumber()
        ? this
        : with(
            member,
            new Literal(
                number.decimalValue().toPlainString() + (number.canConvertToInt() ? "" : "d")));
  }

  /** Sets JSON, unless it is an empty object or array. */
  Annotation json(String member, JsonNode json) {
    return json.isEmpty() ? this : with(member, new Json(json));
  }

  /** Sets an array, unless it is empty. One element needs no braces. */
  Annotation array(String member, List<? extends Value> values) {
    return values.isEmpty()
        ? this
        : with(member, values.size() == 1 ? values.get(0) : new Several(List.copyOf(values)));
  }
}
