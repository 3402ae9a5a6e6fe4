package dev.searchwright.it.random;

import dev.searchwright.client.SearchClient;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.random.Outcome.Verdict;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Runs cases on one engine, and keeps their figures. A case is fixed by the run's seed and its own
 * number.
 */
final class Trials {
  private final Engine engine;
  private final SearchClient client;
  private final long seed;
  private final List<Corpus> small;
  private final Corpus large;
  private final Map<Integer, Outcome> outcomes = new TreeMap<>();

  Trials(Engine engine, SearchClient client, long seed) {
    this.engine = engine;
    this.client = client;
    this.seed = seed;
    this.small = Corpus.variety(engine, seed);
    this.large = Corpus.large(engine, seed);
  }

  void run(int number) {
    outcomes.put(number, attempt(dice(number), corpus(number)));
  }

  /** The numbers of the cases that ended so. */
  List<Integer> that(Verdict verdict) {
    return outcomes.keySet().stream()
        .filter(number -> outcomes.get(number).verdict() == verdict)
        .toList();
  }

  /**
   * Reports on the first few cases of each cause, with their requests shrunk, and their documents
   * if asked.
   */
  List<String> reports(Verdict verdict, int perCause, boolean fewerDocuments) {
    Map<String, List<Integer>> byCause =
        that(verdict).stream()
            .collect(
                Collectors.groupingBy(
                    number -> outcomes.get(number).cause(), TreeMap::new, Collectors.toList()));
    return byCause.values().stream()
        .flatMap(
            numbers ->
                numbers.stream()
                    .limit(perCause)
                    .map(
                        number ->
                            "%s, one of %d: -Drandom.seed=%d -Drandom.only=%d%n%s"
                                .formatted(
                                    verdict,
                                    numbers.size(),
                                    seed,
                                    number,
                                    shrunk(number, fewerDocuments))))
        .toList();
  }

  private String shrunk(int number, boolean fewerDocuments) {
    Outcome first = outcomes.get(number);
    Corpus corpus = corpus(number);
    Dice original = dice(number);
    if (!attempt(original, corpus).isLike(first)) {
      return "It does not fail each time. " + first.report();
    }
    Dice.Choice simplest =
        Shrinker.choices(
            original.recorded(),
            script -> {
              Dice dice = Dice.replaying(script);
              return attempt(dice, corpus).isLike(first)
                  ? Optional.of(dice.recorded())
                  : Optional.empty();
            });
    if (!fewerDocuments) {
      return attempt(Dice.replaying(simplest), corpus).report()
          + "\n"
          + corpus.layout()
          + " of "
          + corpus.items().size();
    }
    Function<List<Item>, Outcome> over =
        items -> {
          Corpus fewer = Corpus.load(engine, corpus.layout(), items);
          Outcome outcome = attempt(Dice.replaying(simplest), fewer);
          client.deleteIndex(fewer.index());
          return outcome;
        };
    List<Item> fewest = Shrinker.values(corpus.items(), items -> over.apply(items).isLike(first));
    return over.apply(fewest).report()
        + "\n"
        + corpus.layout()
        + fewest.stream().limit(10).map(item -> "\n" + item).collect(Collectors.joining());
  }

  private Outcome attempt(Dice dice, Corpus corpus) {
    return Outcome.of(dice, new Setting(corpus, engine.kind()), client);
  }

  private Dice dice(int number) {
    return Dice.seeded(seed * 1_000_003 + number);
  }

  private Corpus corpus(int number) {
    return number % 13 == 12 ? large : small.get(number % small.size());
  }

  @Override
  public String toString() {
    return "%s, seed %d, %d cases: %s"
        .formatted(
            engine.kind(),
            seed,
            outcomes.size(),
            Stream.of(Verdict.values())
                .map(verdict -> verdict + " " + that(verdict).size())
                .collect(Collectors.joining(", ")));
  }
}
