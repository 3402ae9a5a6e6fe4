package dev.searchwright.it.random;

import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.client.SearchClient;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.random.Outcome.Verdict;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Random combinations of features give the answers that plain Java gives.
 *
 * <p>{@code -Drandom.cases} sets how many are run, and {@code -Drandom.seed} which: a number, or
 * {@code fresh}. {@code -Drandom.only} runs the one case with that number. {@code
 * -Drandom.survey=N} prints N cases of each kind of failure or refusal, and leaves their documents
 * as they are.
 */
class RandomRequestsTest {
  private static final int CASES = Integer.getInteger("random.cases", 800);
  private static final long SEED =
      "fresh".equals(System.getProperty("random.seed"))
          ? new Random().nextInt(Integer.MAX_VALUE)
          : Long.getLong("random.seed", 1);

  @EngineTest
  void theEngineAgreesWithJava(Engine engine) {
    try (SearchClient client =
        ComputedCopies.client(engine).retries(0, Duration.ofMillis(1)).build()) {
      Trials trials = new Trials(engine, client, SEED);
      Integer only = Integer.getInteger("random.only");
      (only == null ? IntStream.range(0, CASES) : IntStream.of(only)).forEach(trials::run);
      System.out.println(trials);

      int survey = Integer.getInteger("random.survey", 0);
      for (Verdict verdict :
          survey == 0
              ? List.<Verdict>of()
              : List.of(
                  Verdict.WRONG,
                  Verdict.CRASHED,
                  Verdict.ENGINE_REFUSED,
                  Verdict.PRODUCT_REFUSED)) {
        trials
            .reports(verdict, verdict == Verdict.PRODUCT_REFUSED ? 1 : survey, false)
            .forEach(System.out::println);
      }
      requireAtMost(0, Verdict.WRONG, trials, survey);
      requireAtMost(0, Verdict.CRASHED, trials, survey);
      requireAtMost(only == null ? CASES / 500 : 0, Verdict.ENGINE_REFUSED, trials, survey);
      requireAtMost(CASES / 10, Verdict.PRODUCT_REFUSED, trials, survey);
    }
  }

  private static void requireAtMost(int most, Verdict verdict, Trials trials, int survey) {
    assertThat(trials.that(verdict).size())
        .withFailMessage(
            () ->
                trials
                    + "\n"
                    + String.join("\n", survey > 0 ? List.of() : trials.reports(verdict, 1, true)))
        .isLessThanOrEqualTo(most);
  }
}
