package dev.searchwright.it.host;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Holds the JSON in the docs to what the code writes. */
public final class Manual {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Pattern BLOCK = Pattern.compile("(?s)```json\n(.*?)```");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ ");

  private Manual() {}

  /**
   * Asserts that the JSON block under a heading of a page in {@code docs} is this JSON, apart from
   * layout and the order of members. {@code DocsTest} demands such a call for each block.
   */
  public static void assertShows(String page, String heading, String json) {
    Matcher block =
        HEADING
            .splitAsStream(page(page))
            .filter(section -> section.startsWith(heading + "\n"))
            .map(BLOCK::matcher)
            .filter(Matcher::find)
            .findFirst()
            .orElseThrow(
                () ->
                    new AssertionError(
                        "%s has no JSON under '%s'. It would be %s"
                            .formatted(page, heading, json)));
    assertThat(parse(block.group(1))).as("%s, %s", page, heading).isEqualTo(parse(json));
  }

  /** The text of a page in {@code docs}. */
  public static String page(String name) {
    return Io.get(() -> Files.readString(Path.of("../docs").resolve(name)));
  }

  private static JsonNode parse(String json) {
    return Io.get(() -> JSON.readTree(json));
  }
}
