package dev.searchwright.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.processor.diagnostic.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Rounds, originating elements, size limits, and one class's problems among others. */
class PipelineTest {
  private static final Map<String, String> SIMPLE =
      Sources.doc("@Document(index = \"docs\") record Doc(int count) {}");

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void reportsAllOfAClassesProblemsAndGoesOnWithTheOthers(Compiler compiler) {
    Compiled compiled =
        compiler.compile(
            folder,
            Sources.doc(
                "@Document(index = \"Bad\") record Doc(@Text int a, Object b) {} @Document(index = \"good\") record Good(int a) {}"));

    assertThat(compiled.messages()).filteredOn(Compiled.Message::isError).hasSize(3);
    assertThat(compiled.generated())
        .containsOnlyKeys("app/GoodFields.java", "app/GoodQuery.java", "app/GoodAggs.java");
  }

  @ParameterizedTest
  @EnumSource
  void waitsForTypesOfALaterRound(Compiler compiler) {
    Map<String, String> sources =
        Sources.doc(
            "@Document(index = \"docs\") class Doc extends LateBase { public List<Late> late; @Document(index = \"b\") record Other(Optional<Late> late) {} }");

    Compiled compiled =
        compiler
            .compile(folder, sources, List.of(new SearchwrightProcessor(), new LateGenerator()))
            .assertClean();

    assertThat(compiled.generated().get("app/DocFields.java"))
        .contains("IntField<Doc> size", "LongField<Doc> version");
    assertThat(compiled.generated().get("app/DocOtherFields.java"))
        .contains("IntField<Doc.Other> size");
  }

  @ParameterizedTest
  @EnumSource
  void readsSupertypesAndEmbeddedTypesFromClassFiles(Compiler compiler) {
    Map<String, String> library =
        Map.of(
            "app/Base.java",
                Sources.file(
                    "public class Base<T> { @Id public T id; @Text private String title; public String getTitle() { return title; } }"),
            "app/Note.java",
                Sources.file(
                    "public record Note(@Text @JsonProperty(\"b\") String body, @DateTime(format = \"yyyy\") Year year) {}"));
    Map<String, String> document =
        Sources.doc(
            "@Document(index = \"docs\") class Doc extends Base<Long> { public Note note; }");
    Map<String, String> together = new HashMap<>(library);
    together.putAll(document);
    compiler.compile(folder.resolve("apart"), library).assertClean();

    Map<String, String> apart =
        compiler.compile(folder.resolve("apart"), document).assertClean().generated();

    assertThat(apart.get("app/DocFields.java"))
        .contains("LongField<Doc> id", "TextField<Doc> title", "declare(\"b\", \"text\"");
    assertThat(apart).isEqualTo(compiler.compile(folder.resolve("together"), together).generated());
  }

  @Test
  void eachFileHasExactlyOneOriginatingElement() {
    Map<String, List<String>> origins = new TreeMap<>();

    Compiler.JAVAC
        .compile(
            folder,
            SIMPLE,
            List.of(
                withFiler(
                    (name, elements) ->
                        origins.put(name, Stream.of(elements).map(Element::toString).toList()))))
        .assertClean();

    assertThat(origins)
        .isEqualTo(
            Map.of(
                "app.DocFields",
                List.of("app.Doc"),
                "app.DocQuery",
                List.of("app.Doc"),
                "app.DocAggs",
                List.of("app.Doc")));
  }

  @Test
  void gradleIsToldThatTheProcessorIsIsolating() throws IOException {
    assertThat(
            Files.readString(
                    Path.of("src/main/resources/META-INF/gradle/incremental.annotation.processors"))
                .strip())
        .isEqualTo(SearchwrightProcessor.class.getName() + ",isolating");
  }

  @Test
  void theBuildersCanBeLeftOut() {
    Compiled compiled = Compiler.JAVAC.compile(folder, SIMPLE, "-Asearchwright.builders=false");

    assertThat(compiled.assertClean().generated()).containsOnlyKeys("app/DocFields.java");
  }

  @Test
  void aClassDecidesAboutItsOwnBuilders() {
    Map<String, String> sources =
        Sources.doc(
            """
            @Document(index = "a") record Doc(String name) {
              @Document(index = "b", builders = false) record Without(String name) {}
              @Document(index = "c", builders = true) record With(String name) {}
              @Pivot(source = Doc.class, index = "d", builders = false)
              record Totals(@GroupBy("name") String name, @Aggregate(Metric.COUNT) long count) {}
            }
            """);

    assertThat(builders(Compiler.JAVAC.compile(folder.resolve("default"), sources)))
        .containsExactly("DocAggs", "DocQuery", "DocWithAggs", "DocWithQuery");
    assertThat(builders(Compiler.JAVAC.compile(folder, sources, "-Asearchwright.builders=false")))
        .containsExactly("DocWithAggs", "DocWithQuery");
  }

  private static List<String> builders(Compiled compiled) {
    return compiled.assertClean().generated().keySet().stream()
        .map(file -> file.replaceAll("app/|\\.java", ""))
        .filter(name -> name.matches(".*(Aggs|Query)"))
        .toList();
  }

  @ParameterizedTest
  @EnumSource
  void javaLangIsImportedOnlyWhereThePackageHidesIt(Compiler compiler) {
    Map<String, String> sources =
        Map.of(
            "app/Doc.java",
            Sources.file("@Document(index = \"docs\") public record Doc(long size, int rank) {}"),
            "app/Long.java",
            "package app; public class Long {}",
            "Bare.java",
            "@dev.searchwright.annotation.Document(index = \"docs\") public record Bare(long size, int rank) {}",
            "Integer.java",
            "public class Integer {}");

    Map<String, String> generated = compiler.compile(folder, sources).assertClean().generated();

    assertThat(generated.get("app/DocFields.java").lines())
        .filteredOn(line -> line.contains("java.lang"))
        .containsExactly("import java.lang.Long;");
    assertThat(generated.get("BareFields.java").lines())
        .filteredOn(line -> line.contains("java.lang"))
        .containsExactly("import java.lang.Integer;");
  }

  @Test
  void aFailureInsideIsADiagnosticRatherThanACrash() {
    Processor failing =
        withFiler(
            (name, elements) -> {
              throw new IllegalStateException("disk on fire");
            });

    assertThat(Compiler.JAVAC.compile(folder, SIMPLE, List.of(failing)).messages())
        .singleElement()
        .satisfies(
            message ->
                assertThat(message.text())
                    .startsWith(Problem.INTERNAL_ERROR.tag())
                    .contains("disk on fire"));
  }

  /** The processor, with a listener for each source file that it creates. */
  private static Processor withFiler(BiConsumer<String, Element[]> listener) {
    Processor processor = new SearchwrightProcessor();
    return spy(
        Processor.class,
        (method, arguments) -> {
          if (method.getName().equals("init")) {
            ProcessingEnvironment real = (ProcessingEnvironment) arguments[0];
            Filer filer =
                spy(
                    Filer.class,
                    (call, values) -> {
                      listener.accept(values[0].toString(), (Element[]) values[1]);
                      return call.invoke(real.getFiler(), values);
                    });
            arguments[0] =
                spy(
                    ProcessingEnvironment.class,
                    (call, values) ->
                        call.getName().equals("getFiler") ? filer : call.invoke(real, values));
          }
          return method.invoke(processor, arguments);
        });
  }

  private interface Calls {
    Object handle(java.lang.reflect.Method method, Object[] arguments)
        throws ReflectiveOperationException;
  }

  private static <T> T spy(Class<T> type, Calls calls) {
    return type.cast(
        Proxy.newProxyInstance(
            PipelineTest.class.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> calls.handle(method, arguments)));
  }

  /** Writes one type in the first round, and the other in the second. */
  private static final class LateGenerator extends AbstractProcessor {
    private final Deque<List<String>> pending =
        new ArrayDeque<>(
            List.of(
                List.of("LateBase", "public class LateBase { public long version; }"),
                List.of("Late", "public record Late(int size) {}")));

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      List<String> next = pending.poll();
      if (next != null) {
        try (Writer out =
            processingEnv.getFiler().createSourceFile("app." + next.get(0)).openWriter()) {
          out.write("package app; " + next.get(1));
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }
}
