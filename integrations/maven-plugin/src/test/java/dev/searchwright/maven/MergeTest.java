package dev.searchwright.maven;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Indexes that disagree. */
class MergeTest {
  private static Scaffold merged(String older, String newer) {
    return Scaffolds.of(
        "{'a': {'mappings': {'properties': {'f': %s}}}, 'b': {'mappings': {'properties': {'f': %s}}}}"
            .formatted(older, newer));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'type': 'long'}                       | {'type': 'integer'}                    | , Long f)                      | long in a; integer in b
      {'type': 'long'}                       | {'type': 'keyword'}                    | (enabled = false) Object f     | long in a; keyword in b
      {'type': 'nested'}                     | {'type': 'object'}                     | (enabled = false) Object f     | nested in a; object in b
      {'type': 'long', 'doc_values': false}  | {'type': 'long'}                       | (docValues = false) Long f     | false in a; none in b
      {'type': 'keyword', 'ignore_above': 5} | {'type': 'keyword', 'ignore_above': 9} | (ignoreAbove = 5) String f     | 5 in a; 9 in b
      {'type': 'text'}                       | {'type': 'text', 'fielddata': true}    | @Text String f                 | none in a; true in b
      """)
  void theClassSaysWhatHoldsOnBothAndTheOutputWhy(
      String older, String newer, String declared, String warning) {
    Scaffold scaffold = merged(older, newer);
    assertThat(scaffold.source()).contains(declared);
    assertThat(scaffold.notes().warnings())
        .anyMatch(note -> note.startsWith("f: the indexes disagree") && note.contains(warning));
  }

  @Test
  void aConstantThatDiffersIsAKeyword() {
    assertThat(
            merged(
                    "{'type': 'constant_keyword', 'value': 'x'}",
                    "{'type': 'constant_keyword', 'value': 'y'}")
                .source())
        .contains(", String f)");
  }

  @Test
  void datesAreReadInTheFormatsOfAll() {
    assertThat(
            merged(
                    "{'type': 'date', 'format': 'epoch_second'}",
                    "{'type': 'date', 'format': 'date_time'}")
                .source())
        .contains("format = \"date_time||epoch_second\"");
  }

  @Test
  void aFieldThatSomeLackIsDeclaredAndNamed() {
    Scaffold scaffold =
        merged(
            "{'properties': {'x': {'type': 'long'}}}", "{'properties': {'y': {'type': 'long'}}}");
    assertThat(scaffold.source()).contains("record F(Long x, Long y)");
    assertThat(scaffold.notes().warnings())
        .anyMatch(note -> note.startsWith("f.x: it is missing from b"));
  }
}
