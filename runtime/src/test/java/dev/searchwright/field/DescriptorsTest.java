package dev.searchwright.field;

import static dev.searchwright.field.DescriptorsTestProbeFields.PROBE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.searchwright.Dialect;
import dev.searchwright.annotation.DenseVector;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Ip;
import dev.searchwright.annotation.Keyword;
import dev.searchwright.annotation.Open;
import dev.searchwright.annotation.Similarity;
import dev.searchwright.value.Range;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What descriptors refuse or send, where no engine is needed to tell. */
class DescriptorsTest {
  enum Level {
    LOW(5),
    HIGH(100);

    @JsonValue final int number;

    Level(int number) {
      this.number = number;
    }
  }

  enum Digit {
    ONE(1),
    TWO(2);

    @JsonValue final int number;

    Digit(int number) {
      this.number = number;
    }
  }

  @Document(
      index = "probes",
      parameters = "{'date_detection': false}",
      dynamicTemplates =
          "[{'all': {'path_match': 'tags.*', 'mapping': {'type': 'keyword', 'ignore_above': 3}}}]")
  record Probe(
      @Id(inSource = false) UUID id,
      byte tiny,
      BigDecimal decimal,
      @Ip String gateway,
      @Keyword(ignoreAbove = 3) String code,
      Level level,
      Digit digit,
      @DenseVector(dimensions = 2, similarity = Similarity.L2_NORM) List<Float> embedding,
      @Open Map<String, Object> tags,
      @JsonAnyGetter @JsonAnySetter Map<String, Object> other) {}

  static List<Arguments> refusals() {
    return List.of(
        refusal(() -> PROBE.tiny.eq(200), "tiny: 200 does not fit in Byte"),
        refusal(() -> PROBE.decimal.lt(Double.NaN), "decimal"),
        refusal(() -> PROBE.gateway.eq("localhost"), "gateway: \"localhost\" is not an IP address"),
        refusal(
            () -> PROBE.code.eq("long"),
            "code does not index values longer than 3 characters (ignore_above)"),
        refusal(() -> PROBE.level.asc(), "@Numeric"),
        refusal(
            () -> PROBE.tags.key("a").asKeyword().eq("long"),
            "tags.a does not index values longer than 3"),
        refusal(
            () -> PROBE.tags.key("a").asLong(),
            "tags.a cannot be searched as a whole number: the engine maps such a value there as keyword"),
        refusal(() -> PROBE.tags.key("a").asText(), "tags.a cannot be searched as text"),
        refusal(
            () -> PROBE.other.key("a").asDate(),
            "a cannot be searched as a date: the engine maps such a value there as text"),
        refusal(() -> PROBE.tags.key(""), "tags: the key must not be blank"),
        refusal(() -> PROBE.tags.key("a..b"), "nor blank before or after a dot"),
        refusal(() -> PROBE.tags.key("a*"), "must not have * or ^"),
        refusal(() -> PROBE.other.key("tiny"), "\"tiny\" belongs to a property of the class"),
        refusal(() -> PROBE.other.key("tags.a"), "\"tags.a\" belongs to a property of the class"));
  }

  private static Arguments refusal(Runnable use, String says) {
    return arguments(says, use);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("refusals")
  void isRefusedByName(String says, Runnable use) {
    assertThatIllegalArgumentException().isThrownBy(use::run).withMessageContaining(says);
  }

  @Test
  void severalRangesAreTheirList() {
    assertThat(PROBE.tiny.range(Range.lt(1), Range.gte(1)))
        .isEqualTo(PROBE.tiny.range(List.of(Range.lt(1), Range.gte(1))))
        .isEqualTo(DescriptorsTestProbeAggs.range(Range.lt(1), Range.gte(1)).tiny());
  }

  @Test
  void neIsEqNegated() {
    assertThat(PROBE.tiny.ne(1)).isEqualTo(PROBE.tiny.eq(1).negate());
  }

  @Test
  void notInIsInNegated() {
    assertThat(PROBE.code.notIn("a", "b")).isEqualTo(PROBE.code.in("a", "b").negate());
  }

  @Test
  void anIdAloneIsLookedUp() {
    UUID id = new UUID(1, 2);
    assertThat(PROBE.id.eq(id)).isEqualTo(PROBE.ids(id.toString()));
  }

  @Test
  void numbersThatSortAsTheirTextsKeepTheirRange() {
    assertThat(PROBE.digit.gt(Digit.ONE)).hasToString("{\"range\":{\"digit\":{\"gt\":\"1\"}}}");
  }

  @Test
  void otherNumbersAreListed() {
    assertThat(PROBE.level.gt(Level.LOW)).isEqualTo(PROBE.level.in(Level.HIGH));
  }

  @Test
  void openSearchGetsItsOwnVectorMapping() {
    assertThat(PROBE.mappingJson(Dialect.OPENSEARCH))
        .contains(
            "\"index.knn\":true",
            "{\"type\":\"knn_vector\",\"dimension\":2,\"method\":{\"name\":\"hnsw\",\"engine\":\"lucene\",\"space_type\":\"l2\"}}");
  }
}
