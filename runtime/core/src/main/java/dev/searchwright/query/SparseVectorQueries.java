package dev.searchwright.query;

import dev.searchwright.Dialect;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryType;
import dev.searchwright.internal.tree.Truth;
import java.util.HashMap;
import java.util.Map;

/**
 * Queries on sparse vectors. Elasticsearch only: they are refused for OpenSearch before they are
 * sent. For {@link #exists}, an empty map is a value.
 *
 * @param <S> the field's scope
 * @param <V> the map's type
 */
public interface SparseVectorQueries<S, V> extends Searchable<S, V> {
  /**
   * Matches the documents that have any of these tokens, and scores the sum of each token's weight
   * here times its weight there. No token is pruned, unless the mapping has {@code index_options}
   * or the query has {@code option("prune", true)}.
   */
  default SimpleQuery<S> sparseVector(Map<String, ? extends Number> weights) {
    FieldModel<V> field = FieldModel.of(this);
    Map<String, Fragment> members = new HashMap<>();
    Checks.present(weights, path() + ": the weights")
        .forEach(
            (token, weight) -> {
              String what =
                  path() + ": the weight of " + Checks.present(token, path() + ": a token");
              Limits.score(Checks.present(weight, what).doubleValue(), what);
              // Adding zero turns -0.0, which the engine refuses, into 0.0.
              members.put(token, Fragment.raw(JsonOut.digits(weight.floatValue() + 0f)));
            });
    Options tokens = Options.of(members);
    // The check goes with the operand, so that it holds in a job and in a delete by query too.
    Fragment vector =
        out -> {
          Checks.that(
              out.engine().ask() != Dialect.OPENSEARCH,
              field.path() + ": sparseVector()",
              "runs only on Elasticsearch. On OpenSearch, use @RankFeatures and linear()");
          tokens.write(out);
        };
    Options options = Options.NONE.with("field", field.path());
    return new SimpleQuery<>(
        OperandNode.of(QueryType.SPARSE_VECTOR, field, "query_vector", vector)
            .knowing(1, members.isEmpty() ? Truth.NEVER : Truth.DEPENDS)
            .with(
                field.parameters().has("index_options") ? options : options.with("prune", false)));
  }
}
