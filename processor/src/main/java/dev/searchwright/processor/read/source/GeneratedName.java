package dev.searchwright.processor.read.source;

import com.palantir.javapoet.ClassName;
import dev.searchwright.processor.model.Names;
import javax.lang.model.SourceVersion;

/**
 * The names generated for an annotated class.
 *
 * @param prefix the start of the classes' names
 */
public record GeneratedName(String prefix, String constant) {
  public static GeneratedName of(Reading reading, Annotated annotation, ClassName type) {
    String given = annotation.text("name");
    reading.check(
        given.isEmpty() || SourceVersion.isIdentifier(given),
        annotation,
        "name",
        "must be a Java identifier");
    return given.isEmpty() ? of(type) : new GeneratedName(given, Names.constant(given));
  }

  /** With its outer classes' names, an inner class needs no look at its neighbours to be unique. */
  public static GeneratedName of(ClassName type) {
    return new GeneratedName(
        String.join("", type.simpleNames()), Names.constant(type.simpleName()));
  }
}
