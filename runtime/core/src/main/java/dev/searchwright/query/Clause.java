package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.tree.ClauseNode;
import dev.searchwright.internal.tree.LiteralNode;
import dev.searchwright.value.RawJson;

/**
 * One clause of the query DSL, with its options. Each option returns a changed copy.
 *
 * @param <S> the scope it is valid in
 * @param <Q> the clause's own class
 */
public abstract class Clause<S, Q extends Clause<S, Q>> extends Query<S> {
  final ClauseNode clause;
  final Options options;

  Clause(ClauseNode clause) {
    super(clause.depth() == 0 ? LiteralNode.ABSENT : clause);
    this.clause = clause;
    this.options = clause.options();
  }

  /** A copy in this clause's own class. */
  abstract Q copy(ClauseNode changed);

  /** A copy with other options. */
  final Q with(Options changed) {
    return copy(clause.with(changed));
  }

  /** An option's name for a message. */
  final String describe(String option) {
    return clause.describe(option);
  }

  /** A copy with an option that counts something. */
  final Q withCount(String name, int minimum, int count) {
    return with(options.with(name, Checks.atLeast(minimum, count, describe(name))));
  }

  /** A copy with an option that is a number from 0 up. */
  final Q withNumber(String name, double number) {
    return with(options.with(name, Limits.score(number, describe(name))));
  }

  /** A copy with an option that is a number from 0 to 1. */
  final Q withFraction(String name, double fraction) {
    return with(options.with(name, Limits.fraction(fraction, describe(name))));
  }

  /** A copy with an option that is a share, as a percentage. */
  final Q withPercent(String name, int percent) {
    return withName(name, Checks.between(0, 100, percent, describe(name)) + "%");
  }

  /** A copy with an option that is a word or a name. */
  final Q withName(String name, String value) {
    return with(options.with(name, Checks.notBlank(value, describe(name))));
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
        !Checks.notBlank(name, "The name of an option").equals(clause.operandName()),
        describe(name),
        "is the clause's operand, not an option");
    return name;
  }
}
