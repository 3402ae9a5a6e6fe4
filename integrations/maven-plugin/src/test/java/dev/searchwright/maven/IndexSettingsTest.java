package dev.searchwright.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The settings resource. */
class IndexSettingsTest {
  private static final String ANALYSED =
      "{'properties': {'t': {'type': 'text', 'analyzer': 'mine'}}}";

  private static Scaffold of(String settings, String mapping) {
    return Scaffolds.of("{'settings': " + settings + ", 'mappings': " + mapping + "}");
  }

  private static String many(int count, String field) {
    return Scaffolds.strict(
        IntStream.range(0, count)
            .mapToObj(n -> "'f" + n + "': " + field)
            .collect(Collectors.joining(",")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'number_of_shards': 3, 'max_ngram_diff': 5, 'analysis': {'analyzer': {'mine': {'tokenizer': 'ngram', 'filter': ['lowercase']}}}}",
        "{'index': {'uuid': 'x', 'max_ngram_diff': 5, 'analysis': {'analyzer': {'mine': {'filter': ['lowercase'], 'tokenizer': 'ngram'}}}}}",
        "{'index.max_ngram_diff': 5, 'index.analysis.analyzer.mine.tokenizer': 'ngram', 'analysis.analyzer.mine.filter': ['lowercase']}"
      })
  void analyzersAreCopiedFromAnySpelling(String settings) {
    Scaffold scaffold = of(settings, ANALYSED);
    assertThat(scaffold.source()).contains("settings = \"item-settings.json\"");
    assertThat(scaffold.settings())
        .isEqualTo(
            """
        {
          "analysis": {
            "analyzer": {"mine": {"filter": ["lowercase"], "tokenizer": "ngram"}}
          },
          "index.max_ngram_diff": 5
        }
        """);
  }

  @Test
  void aDefaultAnalyzerIsCopiedThoughNoFieldNamesIt() {
    assertThat(
            of("{'analysis.analyzer.default.type': 'english'}", many(1, "{'type': 'text'}"))
                .settings())
        .contains("english");
  }

  @Test
  void aMappingThatNeedsNoSettingsGetsNone() {
    Scaffold scaffold =
        of(
            "{'mapping.total_fields.limit': 5000, 'analysis.analyzer.mine.type': 'english'}",
            many(1, "{'type': 'text'}"));
    assertThat(scaffold.settings()).isEmpty();
    assertThat(scaffold.source()).doesNotContain("settings");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {}                                   | 1001 | long   | {'index.mapping.total_fields.limit': 2000}
      {'mapping.total_fields.limit': 7777} | 1001 | long   | {'index.mapping.total_fields.limit': 7777}
      {}                                   | 51   | nested | {'index.mapping.nested_fields.limit': 100}
      """)
  void limitsAreRaised(String settings, int count, String type, String expected) {
    assertThat(Scaffolds.json(of(settings, many(count, "{'type': '" + type + "'}")).settings()))
        .isEqualTo(Scaffolds.json(expected));
  }
}
