package dev.searchwright.it.random;

import dev.searchwright.it.random.Dice.Choice;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Makes a failing case smaller for as long as it goes on failing. */
final class Shrinker {
  private static final int MOST_REQUESTS = 400;
  private static final int MOST_INDEXES = 40;

  private Shrinker() {}

  /**
   * The simplest choices found.
   *
   * @param attempt gives the choices that a script came to, if their case still fails
   */
  static Choice choices(Choice failing, Function<Choice, Optional<Choice>> attempt) {
    Choice best = failing;
    int attempts = 0;
    for (boolean shrunk = true; shrunk; ) {
      shrunk = false;
      List<Choice> candidates = simpler(best);
      for (int i = 0; i < candidates.size() && attempts++ < MOST_REQUESTS; i++) {
        Optional<Choice> found = attempt.apply(candidates.get(i));
        if (found.isPresent() && weight(found.get()) < weight(best)) {
          best = found.get();
          candidates = simpler(best);
          shrunk = true;
          i--;
        }
      }
    }
    return best;
  }

  /** The fewest values found, by leaving out ever shorter runs of them. */
  static <T> List<T> values(List<T> failing, Predicate<List<T>> fails) {
    List<T> best = failing;
    int attempts = 0;
    for (int run = (best.size() + 1) / 2; run > 0; run = run == 1 ? 0 : (run + 1) / 2) {
      for (int at = 0; at < best.size() && best.size() > 1 && attempts++ < MOST_INDEXES; ) {
        List<T> fewer = new ArrayList<>(best);
        fewer.subList(at, Math.min(at + run, best.size())).clear();
        if (fails.test(fewer)) {
          best = fewer;
        } else {
          at += run;
        }
      }
    }
    return best;
  }

  /** The trees that differ in one place, the boldest changes first. */
  private static List<Choice> simpler(Choice choice) {
    List<Choice> trees = new ArrayList<>();
    if (choice.value() > 0) {
      trees.add(Choice.SIMPLEST);
      if (!choice.kind().isEmpty()) {
        descendants(choice).filter(inner -> inner.kind().equals(choice.kind())).forEach(trees::add);
      }
    }
    for (int i = 0; i < choice.below().size(); i++) {
      for (Choice changed : simpler(choice.below().get(i))) {
        List<Choice> below = new ArrayList<>(choice.below());
        below.set(i, changed);
        trees.add(new Choice(choice.kind(), choice.value(), below));
      }
    }
    return trees;
  }

  private static Stream<Choice> descendants(Choice choice) {
    return choice.below().stream()
        .flatMap(inner -> Stream.concat(Stream.of(inner), descendants(inner)));
  }

  private static long weight(Choice choice) {
    return descendants(choice).filter(inner -> inner.value() > 0).count();
  }
}
