package dev.searchwright.internal.binding;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

/** Words the failures of writing and reading the documents of one class. */
record Failures(Class<?> document) {
  private static final String FIX =
      "correct the stored document, or declare the property with a type that can hold its value";

  IllegalArgumentException unwritable(JsonProcessingException failure) {
    return new IllegalArgumentException(
        "Cannot write " + describe(path("", failure), failure.getOriginalMessage()), failure);
  }

  /** The failure of binding what lies at a path, in the words of a note on that field if any. */
  BindingException unbound(String start, Exception failure, List<Misfit> notes) {
    String path = path(start, failure);
    String problem =
        notes.stream()
            .filter(
                note ->
                    note.path.equals(path)
                        || (note.path.endsWith("*")
                            && (path + "*").startsWith(note.path.replace("*", ""))))
            .map(Misfit::getMessage)
            .findFirst()
            .orElseGet(
                () ->
                    failure instanceof JsonProcessingException json
                        ? json.getOriginalMessage()
                        : String.valueOf(failure.getMessage()));
    if (failure instanceof InvalidDefinitionException && KotlinClasses.isKotlin(document)) {
      problem += "; a Kotlin class needs DocumentMapper.of(jacksonObjectMapper())";
    }
    // Messages of this library give their fix after a semicolon.
    boolean hasFix =
        failure instanceof InvalidDefinitionException
            || problem.contains("; declare ")
            || problem.contains("; add ");
    return new BindingException(
        "Cannot bind " + describe(path, hasFix ? problem : problem + "; " + FIX), failure);
  }

  private static String path(String start, Exception failure) {
    if (failure instanceof Misfit misfit) {
      return misfit.path;
    }
    StringJoiner path = new StringJoiner(".");
    if (!start.isEmpty()) {
      path.add(start);
    }
    if (failure instanceof JsonMappingException mapping) {
      mapping.getPath().stream()
          .map(JsonMappingException.Reference::getFieldName)
          .filter(Objects::nonNull)
          .forEach(path::add);
    }
    return path.toString();
  }

  private String describe(String path, String problem) {
    return (path.isEmpty() ? "" : "field " + path + " of ") + document.getName() + ": " + problem;
  }
}
