package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import dev.searchwright.value.RawJson;

/**
 * One clause of the query DSL, with its options. Each option returns a changed copy.
 *
 * @param <S> the scope it is valid in
 * @param <Q> the clause's own class
 */
public abstract class Clause<S, Q extends Clause<S, Q>> extends Query<S> {
  final Head head;
  final Options options;
  private final boolean scores;

  Clause(Head head, Options options) {
    this.head = head;
    this.options = options;
    this.scores = head.ranks || options.has("boost");
  }

  /** A copy with other options. */
  abstract Q with(Options changed);

  /** A copy with an option that counts something. */
  final Q withCount(String name, int minimum, int count) {
    return with(options.with(name, Checks.atLeast(minimum, count, head.describe(name))));
  }

  /** A copy with an option that is a number from 0 up. */
  final Q withNumber(String name, double number) {
    return with(options.with(name, Limits.score(number, head.describe(name))));
  }

  /** A copy with an option that is a number from 0 to 1. */
  final Q withFraction(String name, double fraction) {
    return with(options.with(name, Limits.fraction(fraction, head.describe(name))));
  }

  /** A copy with an option that is a share, as a percentage. */
  final Q withPercent(String name, int percent) {
    return withName(name, Checks.between(0, 100, percent, head.describe(name)) + "%");
  }

  /** A copy with an option that is a word or a name. */
  final Q withName(String name, String value) {
    return with(options.with(name, Checks.notBlank(value, head.describe(name))));
  }

  @Override
  final boolean scores() {
    return scores;
  }

  @Override
  final int depth() {
    return Math.max(1, head.depth);
  }

  @Override
  int truth() {
    return options.has("min_score") ? DEPENDS : head.truth;
  }

  @Override
  final Query<S> core() {
    return head.depth == 0 ? Literal.absent() : this;
  }

  @Override
  public final Q boost(double factor) {
    return withNumber("boost", factor);
  }

  @Override
  public final Q named(String name) {
    return withName("_name", name);
  }

  /** Sets an option that has no method here to a string. Only the engine checks it. */
  public final Q option(String name, String value) {
    return with(options.with(optionName(name), value));
  }

  /** Sets an option that has no method here to a whole number. Only the engine checks it. */
  public final Q option(String name, long value) {
    return with(options.with(optionName(name), value));
  }

  /** Sets an option that has no method here to a number. Only the engine checks it. */
  public final Q option(String name, double value) {
    return with(options.with(optionName(name), value));
  }

  /** Sets an option that has no method here to a boolean. Only the engine checks it. */
  public final Q option(String name, boolean value) {
    return with(options.with(optionName(name), value));
  }

  /** Sets an option that has no method here to any JSON. Only the engine checks it. */
  public final Q option(String name, RawJson value) {
    return with(options.with(optionName(name), value));
  }

  private String optionName(String name) {
    Checks.that(
        !Checks.notBlank(name, "The name of an option").equals(head.key),
        head.describe(name),
        "is the clause's operand, not an option");
    return name;
  }

  @Override
  protected final void write(JsonOut out) {
    if (isAbsent()) {
      out.value(core());
    } else {
      writePresent(out);
    }
  }

  void writePresent(JsonOut out) {
    head.write(out, options);
  }
}
