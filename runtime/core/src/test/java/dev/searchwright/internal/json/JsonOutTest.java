package dev.searchwright.internal.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the writer's own punctuation, digits and plain text to Jackson and the JDK. */
class JsonOutTest {
  private static final String LETTERS = "ab z~\"\\/\n\u0000\u007fé名😀";

  private final ObjectMapper mapper = new ObjectMapper();
  private final Random random = new Random(11);

  @Test
  void anyValueReadsBackAsItWas() throws IOException {
    for (int i = 0; i < 2000; i++) {
      JsonNode value = value(4);
      Fragment copy = out -> out.copy(Json.read(value.toString()));

      assertThat(mapper.readTree(Json.bytes(copy, null)))
          .isEqualTo(mapper.readTree(value.toString()));
    }
  }

  @Test
  void aValueIsCopiedAlikeFromBytesAndFromText() throws IOException {
    for (int i = 0; i < 2000; i++) {
      JsonNode value = mapper.createArrayNode().add(value(i % 3)).add(i % 2 == 0 ? "a], [b" : "");
      JsonNode hit = mapper.createObjectNode().<ObjectNode>set("sort", value).put("after", 1);
      String json = i % 5 == 0 ? hit.toPrettyString() : hit.toString();

      String copy =
          Json.read(
              new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)),
              in -> in.requiredMember("sort", JsonIn::rawValue));

      assertThat(copy).isEqualTo(Json.read(value.toString()).rawValue());
    }
  }

  @Test
  void numbersHaveTheDigitsThatJavaGivesThem() {
    for (int i = 0; i < 20_000; i++) {
      double number =
          random.nextInt(i % 2 == 0 ? 1000 : Integer.MAX_VALUE) / Math.pow(10, random.nextInt(5));

      assertThat(Json.text(Fragment.of(number), null)).isEqualTo(Double.toString(number));
    }
    assertThat(
            Json.text(
                out ->
                    out.beginArray().value(Long.MIN_VALUE).value(-0.0).value(Double.NaN).endArray(),
                null))
        .isEqualTo("[-9223372036854775808,-0.0,\"NaN\"]");
  }

  @Test
  void halfASurrogatePairIsKept() {
    for (String text : List.of("a\uD83D", "cut \uD83D...", "\uDE00a", "\uD83D😀", "\uDE00\uDE00")) {
      assertThat(Json.read(Fragment.of(text)).text()).isEqualTo(text);
    }
  }

  private JsonNode value(int levels) {
    return switch (random.nextInt(levels == 0 ? 4 : 6)) {
      case 0 -> mapper.valueToTree(text());
      case 1 -> mapper.valueToTree(random.nextLong());
      case 2 -> mapper.valueToTree(random.nextBoolean());
      case 3 -> mapper.nullNode();
      case 4 ->
          mapper
              .createArrayNode()
              .addAll(Stream.generate(() -> value(levels - 1)).limit(random.nextInt(4)).toList());
      default ->
          mapper.valueToTree(
              Stream.generate(this::text)
                  .limit(random.nextInt(4))
                  .distinct()
                  .collect(Collectors.toMap(name -> name, name -> value(levels - 1))));
    };
  }

  /** Sometimes plain, and sometimes longer than the buffer. */
  private String text() {
    int[] letters = LETTERS.codePoints().limit(random.nextBoolean() ? 5 : 99).toArray();
    int length = random.nextInt(random.nextInt(20) == 0 ? 3000 : 6);
    return new String(
        random.ints(length, 0, letters.length).map(at -> letters[at]).toArray(), 0, length);
  }
}
