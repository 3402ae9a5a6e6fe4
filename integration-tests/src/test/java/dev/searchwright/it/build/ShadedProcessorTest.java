package dev.searchwright.it.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.searchwright.it.host.Commands;
import dev.searchwright.it.host.Folders;
import dev.searchwright.it.host.Jdk;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The processor's jar holds its libraries, under names that cannot clash with another processor's.
 */
class ShadedProcessorTest {
  @BeforeAll
  static void requireTheJar() {
    boolean isPackaged = Files.isRegularFile(Reactor.output("processor"));
    String reason = "needs the processor's jar, which mvn verify makes and mvn test does not";
    if (!isPackaged) {
      System.err.println("[WARNING] ShadedProcessorTest is skipped. It " + reason);
    }
    assumeTrue(isPackaged, reason);
  }

  @Test
  void everyClassIsInTheProcessorsOwnPackages() throws IOException {
    assertThat(entries())
        .filteredOn(name -> name.endsWith(".class"))
        .contains("dev/searchwright/processor/shaded/javapoet/ClassName.class")
        .allMatch(
            name ->
                name.startsWith("dev/searchwright/processor/") || name.equals("module-info.class"));
  }

  @Test
  void itOffersNoServiceButTheProcessor() throws IOException {
    assertThat(entries())
        .filteredOn(name -> name.matches("META-INF/services/.+"))
        .containsExactly("META-INF/services/javax.annotation.processing.Processor");
  }

  @Test
  void itHoldsTheLibrariesLicences() throws IOException {
    assertThat(entries())
        .contains(
            "META-INF/LICENSE",
            "META-INF/NOTICE",
            "META-INF/THIRD-PARTY.txt",
            "META-INF/FastDoubleParser-LICENSE");
  }

  @Test
  void itDependsOnTheAnnotationsAlone() {
    try (MavenProject project = MavenProject.copyOf("minimal")) {
      project.replace("pom.xml", "searchwright-runtime", "searchwright-processor");

      assertThat(project.runtimeJars())
          .map(jar -> jar.getFileName().toString().replaceFirst("-\\d.*", ""))
          .containsExactlyInAnyOrder("searchwright-processor", "searchwright-annotations");
    }
  }

  /** The list in the schedule makes cron-utils start its logger. */
  @ParameterizedTest
  @ValueSource(strings = {"--processor-path", "--processor-module-path"})
  void itRunsInSilenceWithNoLibraryBesideIt(String option, @TempDir Path folder)
      throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Tick.java"),
            """
    package app;
    import dev.searchwright.annotation.*;
    @Document(index = "ticks")
    record Tick(java.time.Instant time, @Mapping(parameters = "{\\"store\\": true}") int size) {
      @Rollup(source = Tick.class, index = "hours", cron = "0 0,30 1,2 * * ?",
          time = @TimeGroup(field = "time", fixedInterval = "1h"),
          metrics = @Metrics(field = "size", value = Metric.SUM))
      interface Hours {}
    }
    """);
    ProcessBuilder javac =
        new ProcessBuilder(
            Jdk.running().tool("javac").toString(),
            "-J-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            option,
            Reactor.output("processor") + File.pathSeparator + Reactor.output("annotations"),
            "-d",
            folder.toString(),
            source.toString());

    assertThat(Commands.run(javac).assertSuccess().output().lines())
        .allMatch(line -> line.contains("Picked up"));
    assertThat(Folders.children(folder.resolve("app")))
        .anyMatch(file -> file.toString().endsWith("HoursRollup.class"));
  }

  private static List<String> entries() throws IOException {
    try (ZipFile jar = new ZipFile(Reactor.output("processor").toFile())) {
      return jar.stream().map(ZipEntry::getName).toList();
    }
  }
}
