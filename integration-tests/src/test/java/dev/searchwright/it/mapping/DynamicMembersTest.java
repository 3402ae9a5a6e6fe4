package dev.searchwright.it.mapping;

import static dev.searchwright.it.mapping.SpanFields.SPAN;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Dynamic;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Mapping;
import dev.searchwright.annotation.Nested;
import dev.searchwright.annotation.Open;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** Members that are mapped by the engine's guess, or by declared templates. */
class DynamicMembersTest {
  record Status(int code, @JsonAnyGetter @JsonAnySetter Map<String, Object> rest) {}

  @Document(
      index = "spans",
      name = "Span",
      dynamicTemplates =
          """
          [{'addresses': {'match': '*_ip', 'mapping': {'type': 'ip'}}},
           {'tags': {'path_match': 'tags.*', 'match_mapping_type': 'string',
                     'mapping': {'type': 'keyword'}}}]""")
  record Span(
      @Id String id,
      @Open Map<String, Object> tags,
      @Nested List<Map<String, Object>> links,
      @Mapping(dynamic = Dynamic.FALSE) Status status,
      @JsonAnyGetter @JsonAnySetter Map<String, Object> other) {}

  private static final List<Span> SPANS =
      List.of(
          new Span(
              "a",
              Map.of(
                  "http.method",
                  "GET it",
                  "status",
                  503,
                  "share",
                  0.25,
                  "error",
                  true,
                  "peer_ip",
                  "10.0.0.7",
                  "at",
                  "2024-05-01T10:00:00Z"),
              List.of(Map.of("kind", "child", "hops", 1)),
              new Status(2, Map.of("why", "late")),
              Map.of("team", "Red Fox")),
          new Span("b", Map.of("status", 200), List.of(), new Status(0, Map.of()), Map.of()));

  private static Loaded<Span> spans(Engine engine) {
    return Loaded.shared(engine, SPAN, SPANS);
  }

  @EngineTest
  void theIndexVerifies(Engine engine) {
    assertThat(engine.client().verify(spans(engine).index())).isEmpty();
  }

  @EngineTest
  void documentsReadBack(Engine engine) {
    assertThat(spans(engine).get("a")).isEqualTo(SPANS.get(0));
  }

  @EngineTest
  void aTemplateMakesAStringAKeyword(Engine engine) {
    assertThat(spans(engine).ids(SPAN.tags.key("http.method").asKeyword().eq("GET it")))
        .containsExactly("a");
  }

  @EngineTest
  void withoutATemplateTheKeywordIsASubField(Engine engine) {
    assertThat(spans(engine).keys(SPAN.other.key("team").asKeyword())).containsExactly("Red Fox");
  }

  @EngineTest
  void withoutATemplateAStringIsText(Engine engine) {
    assertThat(spans(engine).ids(SPAN.other.key("team").asText().match("fox")))
        .containsExactly("a");
  }

  @EngineTest
  void wholeNumbers(Engine engine) {
    assertThat(spans(engine).ids(SPAN.tags.key("status").asLong().gte(500))).containsExactly("a");
  }

  @EngineTest
  void fractions(Engine engine) {
    assertThat(spans(engine).keys(SPAN.tags.key("share").asDouble())).containsExactly(0.25);
  }

  @EngineTest
  void booleans(Engine engine) {
    assertThat(spans(engine).ids(SPAN.tags.key("error").asBoolean().eq(true))).containsExactly("a");
  }

  @EngineTest
  void detectedDates(Engine engine) {
    assertThat(
            spans(engine)
                .ids(SPAN.tags.key("at").asDate().gt(Instant.parse("2024-05-01T09:00:00Z"))))
        .containsExactly("a");
  }

  @EngineTest
  void addresses(Engine engine) {
    assertThat(spans(engine).ids(SPAN.tags.key("peer_ip").asIp().gt("9.0.0.0")))
        .containsExactly("a");
  }

  @EngineTest
  void aMemberExistsWhateverItsType(Engine engine) {
    assertThat(spans(engine).ids(SPAN.tags.key("error").missing())).containsExactly("b");
  }

  @EngineTest
  void membersOfANestedPath(Engine engine) {
    assertThat(
            spans(engine)
                .ids(
                    SPAN.links.any(
                        link ->
                            link.key("kind")
                                .asKeyword()
                                .eq("child")
                                .and(link.key("hops").asLong().eq(1)))))
        .containsExactly("a");
  }

  @EngineTest
  void membersOfAnObjectThatIsNotDynamicAreOnlyStored(Engine engine) {
    assertThat(spans(engine).mapping(engine, "/properties/status/properties").fieldNames())
        .toIterable()
        .containsExactly("code");
  }
}
