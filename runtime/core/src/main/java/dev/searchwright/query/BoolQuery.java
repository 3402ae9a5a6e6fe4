package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.GrowingArray;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import java.util.List;

/**
 * A {@code bool} query, clause by clause. Absent conditions are dropped, and with only such it is
 * absent itself. Unlike the engine's own default, one {@code should} has to match even beside a
 * {@code must} or {@code filter}.
 *
 * @param <S> the scope it is valid in
 */
public final class BoolQuery<S> extends Clause<S, BoolQuery<S>> {
  private static final String MINIMUM = "minimum_should_match";

  /** The arrays of clauses, by their occur. */
  private final Options clauses;

  /** The least truth of the clauses that have to hold. */
  private final int required;

  private final int shoulds;
  private final int certainShoulds;

  /** Whether an absent {@code should} was dropped. */
  private final boolean droppedShould;

  private final int minimum;

  BoolQuery() {
    // It has room for the constant that it may have to add.
    this(
        Head.bare("bool", null, false).holding(1),
        Options.NONE,
        Options.NONE,
        ALWAYS,
        0,
        0,
        false,
        -1);
  }

  private BoolQuery(
      Head head,
      Options options,
      Options clauses,
      int required,
      int shoulds,
      int certainShoulds,
      boolean droppedShould,
      int minimum) {
    super(head, options);
    this.clauses = clauses;
    this.required = required;
    this.shoulds = shoulds;
    this.certainShoulds = certainShoulds;
    this.droppedShould = droppedShould;
    this.minimum = minimum;
  }

  /** Adds a condition that has to match, and scores. */
  public BoolQuery<S> must(Query<S> query) {
    return add("must", query);
  }

  /** Adds a condition that has to match, and does not score. */
  public BoolQuery<S> filter(Query<S> query) {
    return add("filter", query);
  }

  /** Adds an alternative that scores; see {@link #minimumShouldMatch}. */
  public BoolQuery<S> should(Query<S> query) {
    return add("should", query);
  }

  /** Adds a condition that must not match. */
  public BoolQuery<S> mustNot(Query<S> query) {
    return add("must_not", query);
  }

  /**
   * How many {@code should} clauses have to match: 1 by default, or 0 for them only to rank. It
   * does not apply if all of them are absent.
   */
  public BoolQuery<S> minimumShouldMatch(int count) {
    return copy(head, options, droppedShould, Checks.atLeast(0, count, MINIMUM));
  }

  private BoolQuery<S> add(String occur, Query<S> query) {
    boolean should = occur.equals("should");
    if (Checks.present(query, "A condition").isAbsent()) {
      Head kept = clauses.isEmpty() ? Head.around("bool", occur, query, false) : head;
      return copy(kept, options, droppedShould || should, minimum);
    }
    boolean ranks = head.ranks || should || occur.equals("must");
    int truth = occur.equals("must_not") ? -query.truth() : query.truth();
    return new BoolQuery<>(
        Head.bare("bool", null, ranks).holding(Math.max(depth() - 1, query.depth())),
        options,
        GrowingArray.append(clauses, occur, Fragment.of(query)),
        should ? required : Math.min(required, truth),
        shoulds + (should ? 1 : 0),
        certainShoulds + (should && truth == ALWAYS ? 1 : 0),
        droppedShould,
        minimum);
  }

  private int needed() {
    return minimum < 0 || (droppedShould && shoulds == 0) ? Math.min(1, shoulds) : minimum;
  }

  @Override
  int truth() {
    if (isAbsent()) {
      return ALWAYS;
    }
    return needed() > shoulds
        ? NEVER
        : Math.min(required, needed() > certainShoulds ? DEPENDS : ALWAYS);
  }

  @Override
  BoolQuery<S> with(Options changed) {
    return copy(head, changed, droppedShould, minimum);
  }

  private BoolQuery<S> copy(Head newHead, Options newOptions, boolean dropped, int newMinimum) {
    return new BoolQuery<>(
        newHead, newOptions, clauses, required, shoulds, certainShoulds, dropped, newMinimum);
  }

  @Override
  void writePresent(JsonOut out) {
    out.begin().begin("bool");
    if (needed() > shoulds) {
      // The engine would match every document when there is no should at all.
      out.putAll("filter", List.of(Literal.none()));
    } else {
      // With nothing else required, the engine would require one should after all.
      out.put(
          minimum == 0
              ? GrowingArray.append(clauses, "filter", Fragment.of(Literal.all()))
              : clauses);
      if (shoulds > 0 && !options.has(MINIMUM)) {
        out.put(MINIMUM, needed());
      }
    }
    out.put(options).end().end();
  }
}
