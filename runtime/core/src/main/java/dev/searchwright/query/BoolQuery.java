package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.tree.BoolNode;
import dev.searchwright.internal.tree.ClauseNode;
import dev.searchwright.internal.tree.NodeValues;
import java.util.Collection;
import java.util.Collections;

/**
 * A {@code bool} query, clause by clause. Absent conditions are dropped, and with only such it is
 * absent itself. Unlike the engine's own default, one {@code should} has to match even beside a
 * {@code must} or {@code filter}.
 *
 * @param <S> the scope it is valid in
 */
public final class BoolQuery<S> extends Clause<S, BoolQuery<S>> {
  BoolQuery(ClauseNode clause) {
    super(clause);
  }

  @Override
  BoolQuery<S> copy(ClauseNode changed) {
    return new BoolQuery<>(changed);
  }

  /** Adds a condition that has to match, and scores. */
  public BoolQuery<S> must(Query<S> query) {
    return add(BoolNode.Occur.MUST, query);
  }

  /** Adds a condition that has to match, and does not score. */
  public BoolQuery<S> filter(Query<S> query) {
    return add(BoolNode.Occur.FILTER, query);
  }

  /** Adds an alternative that scores; see {@link #minimumShouldMatch}. */
  public BoolQuery<S> should(Query<S> query) {
    return add(BoolNode.Occur.SHOULD, query);
  }

  /** Adds several alternatives. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final BoolQuery<S> should(Query<S> first, Query<S>... more) {
    return should(Collections.singleton(first), more);
  }

  /** Adds alternatives that are chosen at run time, and any more. With none given, it adds none. */
  @SafeVarargs
  public final BoolQuery<S> should(Collection<? extends Query<S>> queries, Query<S>... more) {
    BoolQuery<S> all = this;
    for (Query<S> query : Checks.present(queries, "The conditions")) {
      all = all.should(query);
    }
    for (Query<S> query : more) {
      all = all.should(query);
    }
    return all;
  }

  /** Adds a condition that must not match. */
  public BoolQuery<S> mustNot(Query<S> query) {
    return add(BoolNode.Occur.MUST_NOT, query);
  }

  /**
   * How many {@code should} clauses have to match: 1 by default, or 0 for them only to rank. It
   * does not apply if all of them are absent.
   */
  public BoolQuery<S> minimumShouldMatch(int count) {
    return copy(bool().withMinimum(Checks.atLeast(0, count, "minimum_should_match")));
  }

  /**
   * Requires this share of the {@code should} clauses, from 0 to 100: rounded down, but at least
   * one.
   */
  public BoolQuery<S> minimumShouldMatchPercent(int percent) {
    return copy(bool().withMinimumPercent(Checks.between(0, 100, percent, "minimum_should_match")));
  }

  private BoolQuery<S> add(BoolNode.Occur occur, Query<S> query) {
    return copy(bool().plus(occur, NodeValues.condition(query)));
  }

  private BoolNode bool() {
    return (BoolNode) clause;
  }
}
