package dev.searchwright.query;

import dev.searchwright.Dialect;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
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
  private final Query<S> filter;

  private KnnQuery(FieldModel<?> field, int k, Query<S> filter, Head head, Options options) {
    super(head, options);
    this.field = field;
    this.k = k;
    this.filter = filter;
  }

  static <S> KnnQuery<S> of(FieldModel<?> field, float[] vector, int k) {
    Head head = Head.ranking("knn", field.path(), "vector", checked(field, vector));
    Checks.between(1, MOST, k, head.describe("k"));
    return new KnnQuery<>(field, k, Queries.absent(), head, Options.NONE.with("k", k));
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
        head.describe("a filter"),
        "cannot be set in a nested path, where Elasticsearch applies it to the parent. Use and()");
    Query<S> all = filter.and(condition).withoutInnerHits(head.describe("a filter"));
    return all.isAbsent()
        ? this
        : new KnnQuery<>(field, k, all, head.holding(all.depth()), options.with("filter", all));
  }

  /**
   * Considers this many vectors on each shard, from {@code k} to 10,000: more is slower and surer.
   */
  public KnnQuery<S> candidates(int count) {
    return with(
        options.with(CANDIDATES, Checks.between(k, MOST, count, head.describe("candidates"))));
  }

  @Override
  KnnQuery<S> with(Options changed) {
    return new KnnQuery<>(field, k, filter, head, changed);
  }

  @Override
  void writePresent(JsonOut out) {
    if (out.dialect("The knn query on " + field.path()) == Dialect.ELASTICSEARCH) {
      Head.exact("knn", null, "query_vector", head.operand)
          .write(out, options.with("field", field.path()));
      return;
    }
    Fragment candidates = options.get(CANDIDATES);
    head.write(
        out,
        candidates == null
            ? options
            : options
                .without(CANDIDATES)
                .with("method_parameters", Options.NONE.with("ef_search", candidates)));
  }
}
