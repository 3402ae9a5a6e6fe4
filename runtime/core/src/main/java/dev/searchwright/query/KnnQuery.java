package dev.searchwright.query;

import dev.searchwright.Dialect;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.rules.InnerHitsRule;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.tree.ClauseNode;
import dev.searchwright.internal.tree.LiteralNode;
import dev.searchwright.internal.tree.NodeValues;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryNode;
import dev.searchwright.internal.tree.QueryType;
import java.util.Arrays;

/**
 * An approximate search for the nearest vectors. Its JSON needs a {@link Dialect}.
 *
 * @param <S> the scope it is valid in
 */
public final class KnnQuery<S> extends Clause<S, KnnQuery<S>> {
  private static final int MOST = 10_000;
  private static final String CANDIDATES = "num_candidates";

  private final FieldModel<?> field;
  private final int k;

  private KnnQuery(FieldModel<?> field, int k, ClauseNode clause) {
    super(clause);
    this.field = field;
    this.k = k;
  }

  static <S> KnnQuery<S> of(FieldModel<?> field, float[] vector, int k) {
    OperandNode knn = OperandNode.of(QueryType.KNN, field, "query_vector", checked(field, vector));
    Checks.between(1, MOST, k, knn.describe("k"));
    return new KnnQuery<>(
        field, k, knn.with(Options.NONE.with("field", field.path()).with("k", k)));
  }

  private static Fragment checked(FieldModel<?> field, float[] vector) {
    String what = field.path() + ": the vector";
    Checks.present(vector, what);
    String dimensions = field.parameters().text("dims");
    Checks.that(
        Integer.toString(vector.length).equals(dimensions),
        what,
        "must have " + dimensions + " dimensions, but has " + vector.length);
    boolean zero = true;
    for (float element : vector) {
      zero &= Checks.finite(element, what) == 0;
    }
    Checks.that(
        !zero || !"cosine".equals(field.parameters().text("similarity")),
        what,
        "must not be all zeros, which have no angle");
    return Fragment.raw(Arrays.toString(vector).replace(" ", ""));
  }

  /**
   * Looks only among the documents that meet a condition, whereas {@code and} thins out the {@code
   * k} that were found. Not for a vector in a nested path.
   */
  public KnnQuery<S> filter(Query<S> condition) {
    Checks.that(
        !field.scope().isNested(),
        describe("a filter"),
        "cannot be set in a nested path, where Elasticsearch applies it to the parent. Use and()");
    QueryNode before =
        options.get("filter") instanceof QueryNode earlier ? earlier : LiteralNode.ABSENT;
    QueryNode all =
        InnerHitsRule.requireNone(
            before.and(NodeValues.condition(condition)), describe("a filter"));
    return all.isAbsent()
        ? this
        : copy(((OperandNode) clause).holding(all.depth(), options.with("filter", all)));
  }

  /**
   * Considers this many vectors on each shard, from {@code k} to 10,000: more is slower and surer.
   */
  public KnnQuery<S> candidates(int count) {
    return with(options.with(CANDIDATES, Checks.between(k, MOST, count, describe("candidates"))));
  }

  @Override
  KnnQuery<S> copy(ClauseNode changed) {
    return new KnnQuery<>(field, k, changed);
  }
}
