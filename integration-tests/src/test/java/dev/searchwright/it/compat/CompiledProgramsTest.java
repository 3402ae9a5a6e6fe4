package dev.searchwright.it.compat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.it.compat.program.Tour;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Classes that the baseline release generated and compiled, on today's runtime. */
@NeedsBaseline
class CompiledProgramsTest {
  private static final String PINNED = "dev.searchwright.golden.Pinned";
  private static final String TOUR = Tour.class.getName();

  /** What the tour prints on the release's own runtime. */
  private record Expected(String output) {
    static String on(Engine engine) {
      return engine.once(
              Expected.class,
              () -> new Expected(Program.released().run(Jars.baseline(), TOUR, arguments(engine))))
          .output;
    }
  }

  @Test
  void theReleaseItselfWritesTheHashedGoldenFile(@TempDir Path folder) {
    Program.released().run(Jars.baseline(), PINNED, folder.toString());

    assertGolden(folder, "hashed.tsv");
  }

  @Test
  void theyWriteTheGoldenRequests(@TempDir Path folder) {
    Program.released().run(Jars.today(), PINNED, folder.toString());

    assertGolden(folder, "hashed.tsv");
    assertGolden(folder, "sent.tsv");
  }

  @EngineTest
  void theyGetTheSameAnswersOnTheClassPath(Engine engine) {
    assertThat(Program.released().run(Jars.today(), TOUR, arguments(engine)))
        .isEqualTo(Expected.on(engine))
        .contains(
            "conflict [409",
            "stream [[s2, s5, s1, s4, s0, s3]]",
            "rollup [6, OptionalDouble[20.0]]");
  }

  @EngineTest
  void theyGetTheSameAnswersOnTheModulePath(Engine engine) {
    assertThat(Program.released().runAsModule(Jars.today(), TOUR, arguments(engine)))
        .isEqualTo(Expected.on(engine));
  }

  @Test
  void theirModuleStillReadsEveryPackageThatWasExported() {
    assertThat(readable(Jars.today(), "dev.searchwright"))
        .containsAll(readable(Jars.baseline(), "dev.searchwright").toList())
        .contains("dev.searchwright.pivot");
  }

  /** The packages that a module gives to one that requires it. */
  private static Stream<String> readable(Jars jars, String name) {
    return ModuleFinder.of(jars.runtime().toArray(Path[]::new)).find(name).stream()
        .map(ModuleReference::descriptor)
        .flatMap(
            module ->
                Stream.concat(
                    module.exports().stream()
                        .filter(export -> !export.isQualified())
                        .map(ModuleDescriptor.Exports::source),
                    module.requires().stream()
                        .filter(
                            other ->
                                other
                                    .modifiers()
                                    .contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE))
                        .flatMap(other -> readable(jars, other.name()))));
  }

  private static String[] arguments(Engine engine) {
    return new String[] {engine.uri().toString(), engine.newIndexName("tour")};
  }

  private static void assertGolden(Path folder, String file) {
    assertThat(folder.resolve(file))
        .usingCharset(UTF_8)
        .hasSameTextualContentAs(Program.GOLDEN.resolve(file), UTF_8);
  }
}
