package dev.searchwright.query;

import dev.searchwright.internal.DslValue;
import dev.searchwright.internal.base.Checks;

/**
 * A condition on documents. {@link #and}, {@link #or} and {@link #negate} are Boolean algebra, and
 * drop an absent condition (see {@link Queries#ifPresent}).
 *
 * @param <S> the scope it is valid in: a document class, or the class of a nested path
 */
public abstract class Query<S> extends DslValue {
  /** Elasticsearch takes 30 levels, and a search puts one more around its query. */
  static final int MAX_DEPTH = 29;

  // The values of truth(). A conjunction takes the least, a disjunction the greatest, and a
  // negation flips the sign.
  static final int NEVER = -1;
  static final int DEPENDS = 0;
  static final int ALWAYS = 1;

  Query() {}

  /** Matches where both match. Full-text and boosted conditions score; exact ones only filter. */
  public final Query<S> and(Query<S> other) {
    return Junction.of(true, core(), Checks.present(other, "A condition").core());
  }

  /** Matches where either matches. */
  public final Query<S> or(Query<S> other) {
    return Junction.of(false, core(), Checks.present(other, "A condition").core());
  }

  /** Matches exactly the documents that this does not, those without the field among them. */
  public final Query<S> negate() {
    return isAbsent() ? core() : Unscored.negation(core());
  }

  /** Matches the same documents in filter context, adding nothing to their score. */
  public final Query<S> unscored() {
    return core().scores() ? Unscored.filter(core()) : core();
  }

  /** Multiplies the score. An exact condition then scores as well. */
  public Query<S> boost(double factor) {
    return asClause().boost(factor).core();
  }

  /**
   * Names this condition, so that a hit can say whether it matched. Use each name once in a search.
   */
  public Query<S> named(String name) {
    return asClause().named(name).core();
  }

  /** Whether this is no condition at all, as {@link Queries#ifPresent} gives for null. */
  @SuppressWarnings("ReferenceEquality") // It is a singleton.
  public final boolean isAbsent() {
    return core() == Literal.absent();
  }

  /**
   * Whether its form alone makes it match every document, as when it only scores an absent
   * condition. The client refuses to delete or update by such a query, except {@link
   * Queries#matchAll} itself.
   */
  public final boolean isUnconditional() {
    return core().truth() == ALWAYS;
  }

  private Clause<S, ?> asClause() {
    return scores() ? Queries.<S>bool().must(this) : SimpleQuery.constantScore(core(), false);
  }

  /** This as the base of a computed score: an exact match gets 1, and so does no condition. */
  final Query<S> scored() {
    if (isAbsent()) {
      return Literal.all();
    }
    return scores() || core() instanceof Literal<?>
        ? core()
        : SimpleQuery.constantScore(core(), true);
  }

  /** Whether {@code and} puts this in {@code must} rather than {@code filter}. */
  abstract boolean scores();

  /** The levels of query in the JSON: 1 for a leaf. */
  abstract int depth();

  /** Whether its form alone says that a document matches: ALWAYS, NEVER or DEPENDS. */
  abstract int truth();

  /** Refuses inner hits in a place where the engines would not fetch them. */
  final Query<S> withoutInnerHits(String place) {
    // Quotes within a JSON string are escaped, so a user's text cannot look like this member.
    Checks.that(
        !toString().contains(",\"inner_hits\":{"),
        place,
        "cannot fetch innerHits: use any() there, and innerHits in where()");
    return this;
  }

  /** The query that this one stands for. */
  Query<S> core() {
    return this;
  }

  /** Refuses a depth that an engine would. Compound queries call it when they are built. */
  static int checkedDepth(int depth) {
    if (depth > MAX_DEPTH) {
      throw new IllegalArgumentException(
          "Queries nest at most "
              + MAX_DEPTH
              + " levels deep. Chains of one operator are flat: group the conditions with Queries.allOf or Queries.anyOf");
    }
    return depth;
  }

  @Override
  protected final String qualifier() {
    return isAbsent() ? "absent" : scores() ? "must" : "filter";
  }
}
