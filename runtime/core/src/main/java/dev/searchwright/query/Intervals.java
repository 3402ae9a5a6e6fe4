package dev.searchwright.query;

import dev.searchwright.internal.DslValue;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.tree.QueryNode;
import java.util.Arrays;
import java.util.Collection;

/** A rule for the order and nearness of words, which matches stretches of a text. */
public class Intervals extends DslValue {
  final String type;
  final Options members;
  final int depth;

  private Intervals(String type, Options members, int depth) {
    this.type = type;
    this.members = members;
    this.depth = QueryNode.checkedDepth(depth);
  }

  /** All the words of a text, by default in any order and at any distance. */
  public static Sequence match(String text) {
    return new Sequence("match", member("query", text), 1);
  }

  /** A word that starts with this text. */
  public static Intervals prefix(String text) {
    return new Intervals("prefix", member("prefix", text), 1);
  }

  /** A word that fits a pattern with {@code *} and {@code ?}; see {@link Escape#wildcard}. */
  public static Intervals wildcard(String pattern) {
    return new Intervals("wildcard", member("pattern", pattern), 1);
  }

  /** A word that is a few edits from this one. */
  public static Intervals fuzzy(String word) {
    return new Intervals("fuzzy", member("term", word), 1);
  }

  /** A match of each rule, by default in any order and at any distance. */
  public static Sequence allOf(Intervals first, Intervals... more) {
    return allOf(Lists.prepend(first, Arrays.asList(more)));
  }

  /** The same for one or more rules that are chosen at run time. */
  public static Sequence allOf(Collection<? extends Intervals> each) {
    Intervals rules = anyOf(each);
    return new Sequence("all_of", rules.members, rules.depth);
  }

  /** A match of any rule. */
  public static Intervals anyOf(Intervals first, Intervals... more) {
    return anyOf(Lists.prepend(first, Arrays.asList(more)));
  }

  /** The same for one or more rules that are chosen at run time. */
  public static Intervals anyOf(Collection<? extends Intervals> each) {
    Checks.atLeast(
        1, Checks.present(each, "intervals: the rules").size(), "intervals: the number of rules");
    Intervals rules = new Intervals("any_of", Options.NONE, 1);
    for (Intervals rule : each) {
      rules = rules.plus(rule);
    }
    return rules;
  }

  /** Keeps the stretches that have a match of the other rule in them. */
  public final Intervals containing(Intervals other) {
    return filtered("containing", other);
  }

  /** Keeps the stretches that have no match of the other rule in them. */
  public final Intervals notContaining(Intervals other) {
    return filtered("not_containing", other);
  }

  /** Keeps the stretches that lie in a match of the other rule. */
  public final Intervals containedBy(Intervals other) {
    return filtered("contained_by", other);
  }

  /** Keeps the stretches that lie in no match of the other rule. */
  public final Intervals notContainedBy(Intervals other) {
    return filtered("not_contained_by", other);
  }

  /** Keeps the stretches that overlap a match of the other rule. */
  public final Intervals overlapping(Intervals other) {
    return filtered("overlapping", other);
  }

  /** Keeps the stretches that overlap no match of the other rule. */
  public final Intervals notOverlapping(Intervals other) {
    return filtered("not_overlapping", other);
  }

  /** Keeps the stretches that come before a match of the other rule. */
  public final Intervals before(Intervals other) {
    return filtered("before", other);
  }

  /** Keeps the stretches that come after a match of the other rule. */
  public final Intervals after(Intervals other) {
    return filtered("after", other);
  }

  private static Options member(String name, String text) {
    return Options.NONE.with(name, TextOperands.text("intervals", text));
  }

  private Intervals plus(Intervals rule) {
    return holding(rule, members.append("intervals", Fragment.of(rule)));
  }

  /** Only some rules take a filter, and those just one, so it goes on a wrapper. */
  private Intervals filtered(String relation, Intervals other) {
    Intervals wrapper = anyOf(this);
    return wrapper.holding(
        other, wrapper.members.with("filter", Options.NONE.with(relation, Fragment.of(other))));
  }

  private Intervals holding(Intervals rule, Options changed) {
    return new Intervals(
        type, changed, Math.max(depth, Checks.present(rule, "intervals: a rule").depth + 1));
  }

  @Override
  protected final void write(JsonOut out) {
    out.begin().begin(type).put(members).end().end();
  }

  /** A rule with several parts, all of which have to match. */
  public static final class Sequence extends Intervals {
    private Sequence(String type, Options members, int depth) {
      super(type, members, depth);
    }

    /** Requires the parts in the order given. */
    public Sequence ordered() {
      return new Sequence(type, members.with("ordered", true), depth);
    }

    /** Allows at most this many other words between the parts. */
    public Sequence maxGaps(int words) {
      return new Sequence(
          type, members.with("max_gaps", Checks.atLeast(0, words, "intervals: max_gaps")), depth);
    }
  }
}
