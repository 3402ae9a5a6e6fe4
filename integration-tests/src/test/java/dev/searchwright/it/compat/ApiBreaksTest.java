package dev.searchwright.it.compat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.it.host.Folders;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The comparison finds each kind of break, and takes no internal change for one. */
class ApiBreaksTest {
  private static final Map<String, String> BEFORE =
      Map.of(
          "internal/Base",
              "public abstract class Base implements Cloneable { public int inherited() { return 1; } protected int hook() { return 1; } public void write(Base out) {} }",
          "Api",
              """
    public class Api extends dev.searchwright.internal.Base {
      protected Api(int size) {}
      public java.util.List<String> names(String... more) { return null; }
      public java.util.Set<String> tags(java.util.Set<Long> ids) { return null; }
      protected final void declare() {}
      protected int hook() { return 2; }
      public enum Mode { FAST, SLOW }
      public interface Plug { void send(); }
      @java.lang.annotation.Target({java.lang.annotation.ElementType.FIELD, java.lang.annotation.ElementType.METHOD})
      public @interface Mark { int depth() default 1; String name(); }
    }""");

  @TempDir Path folder;

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
  a method of an internal superclass | public int inherited | int inherited | Api.inherited(): METHOD_REMOVED
  an interface of an internal superclass | implements Cloneable | '' | Api as java.lang.Cloneable: INTERFACE_REMOVED
  a method for generated code | declare | announce | Api.declare(): METHOD_REMOVED
  a constructor | int size | long size | Api constructor: CONSTRUCTOR_REMOVED
  a type argument | List<String> | List<Integer> | Api.names(): METHOD_RETURN_TYPE_GENERICS_CHANGED
  a parameter's type argument | Set<Long> | Set<Integer> | Api.tags(): METHOD_PARAMETER_GENERICS_CHANGED
  varargs | String... | String[] | Api.names(): METHOD_NO_LONGER_VARARGS
  a checked exception | more) | more) throws Exception | Api.names(): METHOD_NOW_THROWS_CHECKED_EXCEPTION
  a class | public enum | enum | Api$Mode: CLASS_REMOVED
  a constant | SLOW | '' | Api$Mode.SLOW: FIELD_REMOVED
  a new abstract method | send(); | send(); void stop(); | Api$Plug.stop(): METHOD_ADDED_TO_INTERFACE
  a new required element | name(); | name(); int size(); | Api$Mark.size(): METHOD_ABSTRACT_ADDED_TO_CLASS
  an element | String name(); | '' | Api$Mark.name(): METHOD_REMOVED
  a default | default 1 | default 2 | Api$Mark.depth defaults to 1: FIELD_REMOVED
  a target | ElementType.METHOD | ElementType.TYPE | ElementType.METHOD: FIELD_REMOVED
  """)
  void findsABreakOf(String what, String text, String replacement, String expected) {
    assertThat(breaks(text, replacement)).anyMatch(found -> found.endsWith(expected));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
  renaming an internal superclass | Base | Foundation
  renaming an internal hook | hook | callback
  renaming a method with an internal type | write | print
  a new constant | SLOW | SLOW, STILL
  a new default method | send(); | send(); default void stop() {}
  a new element with a default | name(); | name(); int size() default 0;
  a default for an element | name(); | name() default "";
  a new target | ElementType.METHOD | ElementType.METHOD, java.lang.annotation.ElementType.TYPE
  """)
  void allows(String what, String text, String replacement) {
    assertThat(breaks(text, replacement)).isEmpty();
  }

  private List<String> breaks(String text, String replacement) {
    assertThat(BEFORE.values()).anyMatch(source -> source.contains(text));
    return ApiBreaks.between(
        compile("before", source -> source),
        compile("after", source -> source.replace(text, replacement)));
  }

  private ApiView compile(String version, UnaryOperator<String> edit) {
    Path classes = folder.resolve(version);
    List<String> words =
        new ArrayList<>(List.of("-proc:none", "-cp", classes.toString(), "-d", classes.toString()));
    BEFORE.forEach(
        (name, source) -> {
          Path file = classes.resolve(edit.apply(name) + ".java");
          String start =
              name.startsWith("internal/")
                  ? "package dev.searchwright.internal;"
                  : "package dev.searchwright;";
          Folders.write(file, (start + edit.apply(source)).getBytes(UTF_8));
          words.add(file.toString());
        });
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, words.toArray(String[]::new)))
        .isZero();
    return new ApiView(List.of(classes));
  }
}
