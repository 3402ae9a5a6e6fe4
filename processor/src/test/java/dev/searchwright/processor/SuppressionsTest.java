package dev.searchwright.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The ways to turn a warning off. */
class SuppressionsTest {
  private static final String SOURCE =
      """
      class Doc {
        static class Link { public String getURL() { return ""; } void setURL(String url) {} }
        @Document(index = "a") @SuppressWarnings("searchwright") static class All { public Link link; }
        @Document(index = "b") @SuppressWarnings({"unused", "searchwright:jackson-versions-differ"})
        static class One { public Link link; }
        @Document(index = "c") static class Member {
          @SuppressWarnings("searchwright:jackson-versions-differ") public String getURL() { return ""; }
          @SuppressWarnings("searchwright:no-type-id") public String getURI() { return ""; }
        }
        @Document(index = "d") @SuppressWarnings("searchwright") static class Bad { public Object any; }
      }
      """;

  private static List<String> said(Compiler compiler, Path folder, String... options) {
    return compiler.compile(folder, Sources.doc(SOURCE), options).messages().stream()
        .map(Compiled.Message::text)
        .filter(text -> text.startsWith("[searchwright:"))
        .toList();
  }

  @ParameterizedTest
  @EnumSource
  void anAnnotationHidesTheWarningsThatItNamesAndNoError(Compiler compiler, @TempDir Path folder) {
    assertThat(said(compiler, folder))
        .satisfiesExactlyInAnyOrder(
            text -> assertThat(text).contains("jackson-versions-differ", "getURI"),
            text -> assertThat(text).contains("unmappable-type"));
  }

  @Test
  void theOptionHidesAWarningEverywhere(@TempDir Path folder) {
    assertThat(
            said(
                Compiler.JAVAC,
                folder,
                "-Asearchwright.suppress=no-type-id,jackson-versions-differ"))
        .singleElement()
        .asString()
        .contains("unmappable-type");
  }

  @Test
  void theOptionTakesOnlyTheTagsOfWarnings(@TempDir Path folder) {
    assertThat(said(Compiler.JAVAC, folder, "-Asearchwright.suppress=unmappable-type"))
        .anySatisfy(text -> assertThat(text).contains("bad-option", "no-type-id"));
  }
}
