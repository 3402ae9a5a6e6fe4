package dev.searchwright.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the docs to the code: each Java block is a copy of lines that the build compiles, and a
 * test compares each JSON block with what is sent.
 */
class DocsTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern JAVA_BLOCK = Pattern.compile("(?s)```java\n(.*?)```");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)[^)]*\\)");
  private static final Pattern LINK_TO_HEADING = Pattern.compile("]\\(([\\w./-]*)#([^)]+)\\)");

  private static final List<String> SOURCES = new ArrayList<>();

  @BeforeAll
  static void readSources() throws IOException {
    try (Stream<Path> folders = Files.find(ROOT, 3, (path, attributes) -> path.endsWith("src"))) {
      for (Path folder : folders.toList()) {
        for (Path file : files(folder, ".java")) {
          SOURCES.add(withoutLayout(Files.readString(file)));
        }
      }
    }
  }

  static Stream<Path> pages() throws IOException {
    return Stream.concat(
        Stream.of(ROOT.resolve("README.md")), files(ROOT.resolve("docs"), ".md").stream());
  }

  /** The JSON on the other pages is stored data. */
  static Stream<Path> pagesOfRequests() throws IOException {
    return pages().filter(page -> !page.endsWith("reading.md") && !page.endsWith("summaries.md"));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void javaBlocksAreCompiled(Path page) throws IOException {
    assertThat(JAVA_BLOCK.matcher(Files.readString(page)).results().map(block -> block.group(1)))
        .as("blocks that are in no source file")
        .filteredOn(
            block -> SOURCES.stream().noneMatch(source -> source.contains(withoutLayout(block))))
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("pagesOfRequests")
  void jsonBlocksAreCompared(Path page) throws IOException {
    for (String section : Files.readString(page).split("(?m)^#+ ", -1)) {
      long blocks = section.lines().filter("```json"::equals).count();
      if (blocks > 0) {
        String heading = section.lines().findFirst().orElseThrow();
        String call = "assertShows(\"%s\", \"%s\"".formatted(page.getFileName(), heading);
        assertThat(blocks).as("JSON blocks under '%s'", heading).isOne();
        assertThat(SOURCES.stream().anyMatch(source -> source.contains(withoutLayout(call))))
            .as("a test calls Manual.%s, …)", call)
            .isTrue();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToFiles(Path page) throws IOException {
    assertThat(
            LINK.matcher(Files.readString(page))
                .results()
                .map(link -> page.resolveSibling(link.group(1))))
        .allMatch(Files::exists);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToHeadings(Path page) throws IOException {
    for (MatchResult link : LINK_TO_HEADING.matcher(Files.readString(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(anchors(target)).as("the headings of %s", target).contains(link.group(2));
    }
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    assertThat(Files.readString(ROOT.resolve("README.md")))
        .contains(
            files(ROOT.resolve("docs"), ".md").stream()
                .map(page -> "(docs/" + page.getFileName() + ")")
                .toList());
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(line -> line.replaceAll("^#+ |[^\\w -]", "").replace(' ', '-'))
        .map(anchor -> anchor.toLowerCase(Locale.ROOT))
        .toList();
  }

  private static String withoutLayout(String code) {
    return code.replaceAll("\\s+", "");
  }

  private static List<Path> files(Path folder, String ending) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }
}
