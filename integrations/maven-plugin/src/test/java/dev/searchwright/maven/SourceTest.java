package dev.searchwright.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the written class looks like. */
class SourceTest {
  private static final String HOSTS =
      Scaffolds.strict(
          """
      'host': {'properties': {'name': {'type': 'keyword', 'copy_to': 'all'}, 'ip': {'type': 'ip'}}},
      'all': {'type': 'text'}, 'message': {'type': 'text'}, 'level': {'type': 'byte'}, 'hostname': {'type': 'keyword'}""");

  @Test
  void aClassHasOnlyWhatItNeeds() {
    assertThat(
            Scaffolds.ofFields(
                    """
        'sku': {'type': 'keyword'}, 'unit_price': {'type': 'scaled_float', 'scaling_factor': 100.0},
        'title': {'type': 'text', 'fields': {'keyword': {'type': 'keyword'}}},
        'added': {'type': 'date', 'format': 'strict_date'}, 'name': {'type': 'alias', 'path': 'title'},
        'reviews': {'type': 'nested', 'properties': {'stars': {'type': 'byte'}}}""")
                .source())
        .isEqualTo(
            """
        package app;

        import com.fasterxml.jackson.annotation.JsonInclude;
        import com.fasterxml.jackson.annotation.JsonProperty;
        import dev.searchwright.annotation.DateTime;
        import dev.searchwright.annotation.Document;
        import dev.searchwright.annotation.FieldAlias;
        import dev.searchwright.annotation.Id;
        import dev.searchwright.annotation.Nested;
        import dev.searchwright.annotation.NumberType;
        import dev.searchwright.annotation.Numeric;
        import dev.searchwright.annotation.Text;
        import java.time.LocalDate;
        import java.util.List;

        /** A document of {@code items}. */
        @Document(index = "items")
        @FieldAlias(name = "name", path = "title")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        public record Item(
            @Id(inSource = false) String id,
            @DateTime(format = "strict_date") LocalDate added,
            @Nested List<Review> reviews,
            String sku,
            @Text(keyword = true) String title,
            @JsonProperty("unit_price") @Numeric(value = NumberType.SCALED_FLOAT, scalingFactor = 100)
                Double unitPrice) {

          @JsonInclude(JsonInclude.Include.NON_NULL)
          public record Review(Byte stars) {}
        }
        """);
  }

  @ParameterizedTest
  @CsvSource({
    "user_agent, userAgent",
    "AvgTicketPrice, avgTicketPrice",
    "USER-NAME, userName",
    "URLPath, urlPath",
    "IDs, ids",
    "traceID, traceID",
    "@version, version",
    "5xx, _5xx",
    "class, class_",
    "hashCode, hashCode_",
    "gr\u00f6\u00dfe, grosse",
    "%, field"
  })
  void aFieldGetsAJavaName(String json, String java) {
    assertThat(new JavaNames(List.of(json)).of(json)).isEqualTo(java);
  }

  @Test
  void aNameThatSuitsJavaStaysWithItsField() {
    List<String> json = List.of("@timestamp", "User", "timestamp", "user");
    assertThat(json)
        .map(new JavaNames(json)::of)
        .containsExactly("atTimestamp", "user_", "timestamp", "user");
  }

  @ParameterizedTest
  @CsvSource({
    "products, Product",
    "categories, Category",
    "addresses, Address",
    "status, Status",
    "series, Series",
    "aliases, Alias",
    "matches, Match",
    "dns, Dns"
  })
  void anElementHasASingularName(String json, String type) {
    assertThat(JavaNames.ofType(json, true)).isEqualTo(type);
  }

  @Test
  void objectsThatAreAlikeShareARecord() {
    String geo = "{'properties': {'geo': {'properties': {'%s': {'type': 'keyword'}}}}}";
    assertThat(
            Scaffolds.ofFields(
                    "'a': %s, 'b': %s, 'c': %s"
                        .formatted(geo.formatted("x"), geo.formatted("x"), geo.formatted("y")))
                .source())
        .contains("record A(Geo geo)", "record B(Geo geo)", "record C(CGeo geo)")
        .containsOnlyOnce("record Geo(String x)");
  }

  @ParameterizedTest
  @CsvSource({
    "yyyy, Year",
    "yyyy-MM, YearMonth",
    "basic_date, LocalDate",
    "yyyy-MM-dd HH:mm:ss||yyyy-MM-dd, LocalDateTime",
    "date_time, OffsetDateTime",
    "epoch_second, Instant",
    "HH:mm, LocalTime",
    "yyyy-MM-dd||epoch_millis, String"
  })
  void aDateHoldsAllThatItsFormatsSay(String format, String type) {
    assertThat(Scaffolds.ofFields("'d': {'type': 'date', 'format': '" + format + "'}").source())
        .containsIgnoringWhitespaces("\") " + type + " d)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    'dense_vector', 'dims': 3, 'index_options': {'type': 'int8_hnsw', 'm': 16, 'ef_construction': 100} | )
    'dense_vector', 'dims': 3, 'index_options': {'type': 'hnsw', 'm': 32}                              | , quantized = false, m = 32)
    'dense_vector', 'dims': 3, 'index_options': {'type': 'bbq_flat'}                                   | ) @Mapping(parameters = "{'index_options': {'type': 'bbq_flat'}}")
    'knn_vector', 'dimension': 3                                                                       | , similarity = Similarity.L2_NORM)
    'knn_vector', 'dimension': 3, 'space_type': 'cosinesimil', 'method': {'name': 'hnsw', 'engine': 'faiss'} | , engine = VectorEngine.FAISS)
    'knn_vector', 'dimension': 3, 'method': {'name': 'ivf', 'space_type': 'cosinesimil'}               | ) @Mapping(parameters = "{'method': {'name': 'ivf', 'space_type': 'cosinesimil'}}")
    """)
  void aVectorKeepsItsMethod(String mapping, String rest) {
    assertThat(Scaffolds.ofFields("'v': {'type': " + mapping + "}").source())
        .containsIgnoringWhitespaces("@DenseVector(dimensions = 3" + rest + " List<Float> v");
  }

  @Test
  void anIndexThatTheEngineMappedNeedsNoAnnotations() {
    assertThat(
            Scaffolds.of(
                    "{'s': {'type': 'text', 'fields': {'keyword': {'type': 'keyword', 'ignore_above': 256}}}, 'f': {'type': 'float'}}")
                .source())
        .contains("autoMapped = true", "Double f, String s)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      {'j': {'type': 'join'}}                                        | j: it is mapped and stored but cannot be searched
      {'k': {'type': 'keyword', 'fields': {'m': {'type': 'other'}}}} | k.m: it is mapped but cannot be searched
      {'_size': {'type': 'keyword'}}                                 | _size: it is left out
      {'runtime': {'day': {'type': 'keyword'}}}                      | day: it is a runtime field
      {'_source': {'enabled': false}}                                | The index does not store whole documents
      {'t': {'type': 'text', 'analyzer': 'mine'}}                    | No settings came with the mapping
      {'s': {'type': 'string'}}                                      | s: no current engine has the type string
      {'k': {'type': 'keyword'}}                                     | No documents were sampled
      """)
  void whatCannotBeDeclaredIsNamed(String mapping, String warning) {
    assertThat(Scaffolds.of(mapping).notes().warnings()).anyMatch(note -> note.startsWith(warning));
  }

  @Test
  void pickedFieldsComeWithThoseTheyReferTo() {
    assertThat(Scaffolds.of(HOSTS, Scaffolds.request("app.Item", "host.*, message", "")).source())
        .contains(
            "record Item(@Text String all, Host host, @Text String message)",
            "@Ip String ip, @Mapping(copyTo = \"all\") String name");
  }

  @Test
  void oneFieldOfAnObjectCanBePicked() {
    assertThat(Scaffolds.of(HOSTS, Scaffolds.request("app.Item", "*.ip", "")).source())
        .contains("record Item(Host host)", "record Host(@Ip String ip)");
  }

  @Test
  void aPatternThatMatchesNothingIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Scaffolds.of(HOSTS, Scaffolds.request("app.Item", "message,hots.*", "")))
        .withMessageContainingAll("hots.*", "all, host, hostname");
  }

  @Test
  void listsCanBeNamed() {
    assertThat(Scaffolds.of(HOSTS, Scaffolds.request("app.Item", "", "host.ip")).source())
        .contains("@Ip List<String> ip");
  }

  @ParameterizedTest
  @ValueSource(strings = {"app.class.Item", "app/Item", "app.Item.java", "app.record", "1Item"})
  void aBadClassNameIsRefused(String name) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Scaffolds.request(name, "", ""))
        .withMessageStartingWith("searchwright.class");
  }
}
