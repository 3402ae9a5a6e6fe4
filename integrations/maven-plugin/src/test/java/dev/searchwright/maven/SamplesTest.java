package dev.searchwright.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is inferred from documents. */
class SamplesTest {
  private static Scaffold sampled(String mapping, String... documents) throws IOException {
    try (FakeIndex index = new FakeIndex(mapping, documents)) {
      return index.scaffold();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      keyword    | 'a'                         | 'b'                     | , String f
      keyword    | 'a'                         | ['b']                   | List<String> f
      keyword    | null                        | []                      | List<String> f
      geo_point  | [4.9, 52.3]                 | '52.3,4.9'              | , GeoPoint f
      geo_point  | [4.9, 52.3]                 | [[4.9, 52.3]]           | List<GeoPoint> f
      float      | 1.5                         | 0.1                     | , Float f
      float      | 1.5                         | 841.2656419677076       | @Numeric(NumberType.FLOAT) Double f
      double     | 1.5                         | 0.10000000000000001     | , Double f
      double     | 1.5                         | 1.234567890123456789012 | BigDecimal f
      date       | '2026-01-02'                | '2026-01-03'            | LocalDate f
      date       | '2026-01-02T03:04:05'       | '2026-01-02T03:04'      | LocalDateTime f
      date       | '2026-01-02T03:04:05+02:00' | '2026-01-02'            | OffsetDateTime f
      date       | '2026-01-02T03:04:05Z'      | 1767323045000           | Instant f
      rank_feature | 1                         | 2.5                     | @RankFeature Double f
      rank_features | {'a': 1}                 | {'b': 2.5}              | @RankFeatures Map<String, Double> f
      rank_features | {'a': 1}                 | [{'b': 2}, {'c': 3}]    | Object f
      sparse_vector | {'a': 1}                 | {'b.c': 2.5}            | @SparseVector Map<String, Double> f
      completion | 'a'                         | 'b'                     | @Completion String f
      completion | 'a'                         | {'input': 'b'}          | CompletionInput f
      """)
  void theTypeHoldsWhatIsStored(String type, String first, String second, String declared)
      throws IOException {
    assertThat(
            sampled(
                    Scaffolds.strict("'f': {'type': '" + type + "'}"),
                    "{'f': " + first + "}",
                    "{'f': " + second + "}")
                .source()
                .replaceAll("\\s+", " "))
        .contains(declared);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'o': [{'n': 1}, {'n': 2}]} | o",
        "{'o': {'n': [1, 2]}} | o.n",
        "{'o.n': [1, 2]} | o.n"
      })
  void aListIsWhereTheArrayIs(String document, String path) throws IOException {
    assertThat(sampled(Scaffolds.strict("'o.n': {'type': 'long'}"), document).notes().inferred())
        .contains("Lists: " + path);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'count': 2, 'order_id': '2'} | @Id @JsonProperty(\"order_id\") String orderId",
        "{'count': 7, 'order_id': 'x'} | @Id(inSource = false) String id",
        "{} | @Id(inSource = false) String id"
      })
  void theIdIsAFieldThatAlwaysEqualsIt(String second, String declared) throws IOException {
    assertThat(
            sampled(
                    Scaffolds.strict("'count': {'type': 'long'}, 'order_id': {'type': 'keyword'}"),
                    "{'count': 1, 'order_id': '1'}",
                    second)
                .source())
        .contains(declared)
        .containsOnlyOnce("@Id");
  }

  @ParameterizedTest
  @CsvSource({
    "1.5, Object n, documents hold fractions",
    "\"many\", Long n, reading those will fail"
  })
  void aValueThatIsNoWholeNumberIsNamed(String value, String declared, String warning)
      throws IOException {
    Scaffold scaffold =
        sampled(Scaffolds.strict("'n': {'type': 'long'}"), "{'n': 7.0}", "{'n': " + value + "}");
    assertThat(scaffold.source()).contains(declared);
    assertThat(scaffold.notes().warnings()).singleElement().asString().contains(warning);
  }

  @Test
  void unmappedMembersAreKept() throws IOException {
    Scaffold scaffold =
        sampled(
            "{'dynamic': false, 'properties': {'n': {'type': 'long'}}}",
            "{'n': 5, 'id': 'theirs'}");
    assertThat(scaffold.source())
        .contains("String documentId", "@JsonAnyGetter @JsonAnySetter Map<String, Object> others");
  }

  @Test
  void fieldsWithoutASampleAreNamed() throws IOException {
    assertThat(
            sampled(Scaffolds.strict("'a': {'type': 'long'}, 'b': {'type': 'long'}"), "{'a': 5}")
                .notes()
                .inferred())
        .contains("Sampled 1 document of items")
        .anyMatch(note -> note.startsWith("No sampled document has a value for b."));
  }

  @ParameterizedTest
  @CsvSource({
    "_search, Sampling stopped after 0 documents",
    "_settings, The settings of items cannot be read"
  })
  void aMissingPrivilegeIsAWarning(String api, String warning) throws IOException {
    try (FakeIndex index = new FakeIndex(Scaffolds.strict("'a': {'type': 'long'}"))) {
      index.forbidden = api;
      assertThat(index.scaffold().notes().warnings()).anyMatch(note -> note.startsWith(warning));
    }
  }
}
