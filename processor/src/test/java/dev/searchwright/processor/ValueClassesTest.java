package dev.searchwright.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.internal.binding.Binding;
import dev.searchwright.internal.binding.BindingException;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.search.DocumentMapper;
import dev.searchwright.search.Index;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the warnings about reading to what the runtime does, on the classes in {@code values/}. */
class ValueClassesTest {
  @TempDir static Path folder;
  private static Compiled compiled;
  private static URLClassLoader loader;

  @BeforeAll
  static void compile() throws IOException {
    compiled = Compiler.JAVAC.compile(folder.resolve("javac"), Sources.resources("values"));
    assertThat(compiled.succeeded()).as("%s", compiled.messages()).isTrue();
    loader = compiled.loader();
  }

  @AfterAll
  static void close() throws IOException {
    loader.close();
  }

  static Stream<String> styles() {
    return compiled.generated().keySet().stream()
        .filter(name -> name.matches("values/Styles.*Fields.java"))
        .map(name -> name.replaceAll("values/Styles(.*)Fields.java", "$1"));
  }

  @ParameterizedTest
  @MethodSource("styles")
  void aClassGetsAWarningExactlyIfItsDocumentsChange(String style) throws Exception {
    Method method = loader.loadClass("values.Styles$" + style).getDeclaredMethod("sample");
    method.setAccessible(true);
    Target<?> target = target("Styles" + style);
    String written = write(target, method.invoke(null));
    boolean isLossy = style.startsWith("Lossy");

    assertThat(rewritten(target, written).equals(written)).as(written).isNotEqualTo(isLossy);
    assertThat(warningsAbout(style))
        .hasSize(isLossy ? 1 : 0)
        .allMatch(text -> text.matches("\\[searchwright:(no-creator|not-read-back)].*"));
  }

  @Test
  void aFieldThatIsWrittenUnderTwoNamesIsReadFromItsOwn() throws Exception {
    assertThat(rewritten(target("StylesTwice"), "{\"is_open\":true,\"open\":false}"))
        .contains("\"is_open\":true");
  }

  @Test
  void anImplementationThatCannotBeMappedLeavesTheDeclaredType() throws Exception {
    assertThat(warningsAbout("Unmapped"))
        .singleElement()
        .asString()
        .contains("annotation-ignored", "unmappable-type", "Loose.extra");
    assertThat(rewritten(target("CasesUnmapped"), "{\"lines\":[{\"sku\":\"a\"}]}"))
        .isEqualTo("{\"lines\":[{\"sku\":\"a\"}]}");
  }

  @Test
  void anImplementationAddsToTheDescriptorsOfItsDeclaredType() throws Exception {
    String source = "{\"lamp\":{\"watts\":5,\"on\":true},\"pay\":{\"last\":\"1\"}}";

    assertThat(compiled.generated().get("values/CasesNarrowedFields.java"))
        .contains("> on =", "> watts =", "> last =", "> change =");
    assertThat(rewritten(target("CasesNarrowed"), source)).isEqualTo(source);
  }

  @Test
  void anotherImplementationHasItsIdAndFormatsToo() throws Exception {
    Method other = loader.loadClass("values.Cases").getMethod("other");

    assertThat(write(target("CasesDated"), other.invoke(null))).contains("\"05/03/2024\"");
    assertThat(id(target("CasesDated"), other.invoke(null))).isEqualTo("a");
  }

  @Test
  void anUnsearchedValueIsStillReadUnderTheNamesThatItHadWithoutJackson3sNaming() throws Exception {
    assertThat(
            rewritten(
                target("CasesUnsearched"),
                "{\"bean\":{\"firstName\":\"a\"},\"name\":{\"lastName\":\"b\"}}"))
        .isEqualTo("{\"name\":{\"last_name\":\"b\"},\"bean\":{\"first_name\":\"a\"}}");
  }

  @Test
  void ecjSaysAndGeneratesTheSame() {
    Compiled ecj = Compiler.ECJ.compile(folder.resolve("ecj"), Sources.resources("values"));

    assertThat(warnings(ecj)).containsExactlyInAnyOrderElementsOf(warnings(compiled));
    assertThat(Map.copyOf(ecj.generated())).isEqualTo(compiled.generated());
  }

  private static List<String> warnings(Compiled by) {
    return by.messages().stream()
        .map(Compiled.Message::text)
        .filter(
            text ->
                text.startsWith("[searchwright:")
                    && !text.startsWith(Problem.JACKSON_VERSIONS_DIFFER.tag()))
        .toList();
  }

  /** A style's other classes have names that end in Part. */
  private static List<String> warningsAbout(String style) {
    return warnings(compiled).stream()
        .filter(text -> text.matches("(?s).*? " + style + "(Part)?\\b.*"))
        .toList();
  }

  private static Target<?> target(String name) throws ReflectiveOperationException {
    Class<?> type = loader.loadClass("values." + name + "Fields");
    Field constant =
        Stream.of(type.getDeclaredFields())
            .filter(field -> field.getType() == type)
            .findFirst()
            .orElseThrow();
    constant.setAccessible(true);
    return Target.of((Index<?>) constant.get(null));
  }

  private static <D> String write(Target<D> target, Object document) {
    return new String(binding(target).write(target.documentClass().cast(document)), UTF_8);
  }

  private static <D> String id(Target<D> target, Object document) {
    return binding(target).id(target.documentClass().cast(document));
  }

  /** What is written for the document that is read from a source, or why none is. */
  private static <D> String rewritten(Target<D> target, String source) {
    try {
      return write(target, binding(target).read(Json.read(source), "", target.documentClass()));
    } catch (BindingException e) {
      return e.getMessage();
    }
  }

  private static <D> Binding<D> binding(Target<D> target) {
    return Binding.of(DocumentMapper.defaults(), target);
  }
}
