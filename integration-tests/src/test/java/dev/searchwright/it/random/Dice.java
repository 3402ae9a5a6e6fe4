package dev.searchwright.it.random;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The choices that make up a case, as a tree. They are random at first, and are recorded so that
 * {@link Shrinker} can play them again with changes. Choice 0 is always the simplest.
 */
final class Dice {
  /**
   * One recorded choice and those that depend on it. Choices of one kind can replace each other.
   */
  record Choice(String kind, int value, List<Choice> below) {
    static final Choice SIMPLEST = new Choice("", 0, List.of());
  }

  private final @Nullable SplittableRandom random;
  private final Choice script;
  private final List<Dice> below = new ArrayList<>();
  private String kind = "";
  private int value;

  private Dice(@Nullable SplittableRandom random, Choice script) {
    this.random = random;
    this.script = script;
  }

  static Dice seeded(long seed) {
    return new Dice(new SplittableRandom(seed), Choice.SIMPLEST);
  }

  static Dice replaying(Choice script) {
    return new Dice(null, script);
  }

  Choice recorded() {
    return new Choice(kind, value, below.stream().map(Dice::recorded).toList());
  }

  /** A number from 0 up to, not including, the bound. */
  int below(int bound) {
    Dice next = next();
    next.value = random == null ? next.script.value % bound : random.nextInt(bound);
    return next.value;
  }

  <T> T pick(List<T> options) {
    return options.get(below(options.size()));
  }

  @SafeVarargs
  @SuppressWarnings("varargs")
  final <T> T among(T... options) {
    return pick(Arrays.asList(options));
  }

  boolean chance(int percent) {
    return maybe(percent, dice -> true).isPresent();
  }

  <T> Optional<T> maybe(int percent, Function<Dice, T> make) {
    Dice next = next();
    next.value = (random == null ? next.script.value > 0 : random.nextInt(100) < percent) ? 1 : 0;
    return next.value == 0 ? Optional.empty() : Optional.of(make.apply(next));
  }

  /** Up to so many values, each of which is there with this chance. */
  <T> List<T> some(int most, int percent, Function<Dice, T> make) {
    List<T> values = new ArrayList<>();
    for (int i = 0; i < most; i++) {
      maybe(percent, make).ifPresent(values::add);
    }
    return values;
  }

  /** One of several ways to make a value. A way that is listed twice is twice as likely. */
  <T> T oneOf(String kind, List<Function<Dice, T>> ways) {
    Dice next = next();
    next.kind = kind;
    next.value = random == null ? next.script.value % ways.size() : random.nextInt(ways.size());
    return ways.get(next.value).apply(next);
  }

  private Dice next() {
    int at = below.size();
    Dice next = new Dice(random, at < script.below.size() ? script.below.get(at) : Choice.SIMPLEST);
    below.add(next);
    return next;
  }
}
