package dev.searchwright.it.random;

import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.client.SearchClient;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.it.random.Outcome.Verdict;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Random searches across joins give the answers that plain Java gives. It takes the {@code
 * -Drandom.cases} and the numeric {@code -Drandom.seed} of {@link RandomRequestsTest}.
 */
@NotOn(value = EngineKind.ELASTICSEARCH, because = "its test build lacks the join module")
class RandomJoinsTest {
  private static final int CASES = Integer.getInteger("random.cases", 150);
  private static final long SEED = Long.getLong("random.seed", 1);

  @EngineTest
  void theEngineAgreesWithJava(Engine engine) {
    SearchClient client = engine.client();
    JoinCases cases = new JoinCases(engine.newIndexName("trees"), Kin.make(SEED));
    engine.call(
        "PUT",
        cases.index(),
        Kin.TREES
            .fields()
            .mappingJson(client.dialect())
            .replace("\"settings\":{}", "\"settings\":{\"number_of_shards\":2}"));
    Kin.ALL.forEach(kin -> kin.load(engine, cases.index(), cases.all()));
    Function<Dice, Outcome> attempt =
        dice -> Outcome.of(() -> cases.search(dice, dice.pick(Kin.ALL)), client);

    Map<String, String> failures = new TreeMap<>();
    Map<Verdict, Integer> verdicts = new TreeMap<>();
    for (int number = 0; number < CASES; number++) {
      Dice dice = Dice.seeded(SEED * 1_000_003 + number);
      Outcome outcome = attempt.apply(dice);
      verdicts.merge(outcome.verdict(), 1, Integer::sum);
      if (outcome.verdict() != Verdict.RIGHT && outcome.verdict() != Verdict.PRODUCT_REFUSED) {
        failures.computeIfAbsent(outcome.cause(), cause -> shrunk(dice, outcome, attempt));
      }
    }

    System.out.println(engine.kind() + ", joins: " + verdicts);
    assertThat(failures).withFailMessage(String.join("\n\n", failures.values())).isEmpty();
    assertThat(verdicts.getOrDefault(Verdict.PRODUCT_REFUSED, 0)).isLessThan(CASES / 5);
  }

  private static String shrunk(Dice original, Outcome first, Function<Dice, Outcome> attempt) {
    Dice.Choice simplest =
        Shrinker.choices(
            original.recorded(),
            script -> {
              Dice dice = Dice.replaying(script);
              return attempt.apply(dice).isLike(first)
                  ? Optional.of(dice.recorded())
                  : Optional.empty();
            });
    return attempt.apply(Dice.replaying(simplest)).report();
  }
}
