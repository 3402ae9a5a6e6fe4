package dev.searchwright.it.random;

import static dev.searchwright.it.random.RandomSpansTestLineFields.LINE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Text;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.search.Index;
import java.util.List;
import java.util.stream.IntStream;

/** Deep spans find what their meaning says, in texts that are longer than the items'. */
class RandomSpansTest {
  private static final List<String> WORDS = List.of("a", "b", "ab", "c");

  @Document(index = "lines")
  record Line(@Id String id, @Text String text) {}

  @EngineTest
  void theEngineAgreesWithJava(Engine engine) {
    Dice texts = Dice.seeded(1);
    List<Line> lines =
        IntStream.range(0, 100)
            .mapToObj(
                i -> new Line("d" + i, String.join(" ", texts.some(10, 80, d -> d.pick(WORDS)))))
            .toList();
    Index<Line> index = engine.load(LINE, lines);
    for (int seed = 0; seed < Integer.getInteger("random.spans", 60); seed++) {
      SpanRule rule = SpanRule.any(Dice.seeded(seed), WORDS, 2);
      assertThat(
              engine
                  .client()
                  .search(index.search().where(LINE.text.spans(rule.span())).size(100))
                  .documents())
          .as("seed %d, %s", seed, rule.span())
          .containsExactlyInAnyOrderElementsOf(
              lines.stream().filter(line -> rule.matches(line.text())).toList());
    }
  }
}
