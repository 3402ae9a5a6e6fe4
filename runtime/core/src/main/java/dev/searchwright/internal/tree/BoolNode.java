package dev.searchwright.internal.tree;

import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonArray;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A {@code bool} that was built clause by clause. By default one {@code should} has to match. */
public final class BoolNode extends ClauseNode {
  private static final String MINIMUM = "minimum_should_match";

  /** It has room for the constant that it may have to add. */
  private static final int LEAST_DEPTH = 2;

  public static final BoolNode EMPTY =
      new BoolNode(Options.NONE, false, -1, LEAST_DEPTH, Options.NONE);

  /** How a clause takes part. */
  public enum Occur {
    MUST,
    FILTER,
    SHOULD,
    MUST_NOT;

    private final String member = name().toLowerCase(Locale.ROOT);
  }

  /** An array for each way to occur. */
  private final Options clauses;

  /** Whether an absent {@code should} was dropped. */
  private final boolean droppedShould;

  /** A count from 0 up, or else -1 less a percentage. By default that is 0%, which asks for one. */
  private final int minimum;

  private BoolNode(
      Options clauses, boolean droppedShould, int minimum, int depth, Options options) {
    super(
        QueryType.BOOL.bit() | clauses.types,
        clauses.has(Occur.MUST.member) || clauses.has(Occur.SHOULD.member),
        depth,
        options);
    this.clauses = clauses;
    this.droppedShould = droppedShould;
    this.minimum = minimum;
  }

  /** An absent condition is dropped, and with only such the whole is absent. */
  public BoolNode plus(Occur occur, QueryNode query) {
    if (query.isAbsent()) {
      return new BoolNode(
          clauses,
          droppedShould || occur == Occur.SHOULD,
          minimum,
          clauses.isEmpty() ? 0 : depth(),
          options());
    }
    return new BoolNode(
        clauses.append(occur.member, query),
        droppedShould,
        minimum,
        Math.max(depth(), above(query)),
        options());
  }

  public BoolNode withMinimum(int shoulds) {
    return new BoolNode(clauses, droppedShould, shoulds, depth(), options());
  }

  /** A share of the {@code should} clauses, rounded down as the engines do, but at least one. */
  public BoolNode withMinimumPercent(int percent) {
    return new BoolNode(clauses, droppedShould, -1 - percent, depth(), options());
  }

  public List<QueryNode> clauses(Occur occur) {
    return Lists.map(JsonArray.in(clauses, occur.member).elements(), QueryNode.class::cast);
  }

  private int shoulds() {
    return JsonArray.in(clauses, Occur.SHOULD.member).elements().size();
  }

  /** How many {@code should} clauses have to match. */
  public int needed() {
    int shoulds = shoulds();
    if (minimum >= 0 && !(droppedShould && shoulds == 0)) {
      return minimum;
    }
    return Math.min(shoulds, Math.max(1, (int) ((-1L - minimum) * shoulds / 100)));
  }

  @Override
  public BoolNode with(Options changed) {
    return new BoolNode(clauses, droppedShould, minimum, depth(), changed);
  }

  @Override
  public QueryType type() {
    return QueryType.BOOL;
  }

  @Override
  public @Nullable String operandName() {
    return null;
  }

  @Override
  public Truth truth() {
    if (needed() > shoulds()) {
      return Truth.NEVER;
    }
    long certain =
        clauses(Occur.SHOULD).stream().filter(query -> query.truth() == Truth.ALWAYS).count();
    Truth truth = needed() > certain ? Truth.DEPENDS : Truth.ALWAYS;
    for (Occur occur : List.of(Occur.MUST, Occur.FILTER, Occur.MUST_NOT)) {
      for (QueryNode query : clauses(occur)) {
        truth = truth.and(occur == Occur.MUST_NOT ? query.truth().not() : query.truth());
      }
    }
    return truth;
  }

  @Override
  public BoolNode map(UnaryOperator<Fragment> change) {
    return new BoolNode(
        clauses.map(change), droppedShould, minimum, depth(), options().map(change));
  }

  @Override
  public void write(JsonOut out) {
    out.begin().begin("bool");
    if (needed() > shoulds()) {
      // The engine would match every document when there is no should at all.
      out.putAll(Occur.FILTER.member, List.of(LiteralNode.NONE));
    } else {
      // With nothing else required, the engine would require one should after all.
      out.put(minimum == 0 ? clauses.append(Occur.FILTER.member, LiteralNode.ALL) : clauses);
      if (shoulds() > 0 && !options().has(MINIMUM)) {
        out.put(MINIMUM, needed());
      }
    }
    out.put(options()).end().end();
  }
}
