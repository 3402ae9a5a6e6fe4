package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.HasModel;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryType;
import dev.searchwright.internal.tree.SortNode;
import dev.searchwright.internal.tree.Truth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/**
 * Queries and sorts on a document as a whole.
 *
 * @param <D> the document class
 */
public interface DocumentQueries<D> extends HasModel<D>, ScopeSorts<D> {
  /** Matches the documents with these ids; with none, nothing. */
  default SimpleQuery<D> ids(String... ids) {
    return ids(Arrays.asList(Checks.present(ids, "ids")));
  }

  /** Matches the documents with these ids; with none, nothing. */
  default SimpleQuery<D> ids(Collection<String> ids) {
    List<Fragment> values = new ArrayList<>();
    for (String id : Checks.present(ids, "ids")) {
      // No document has the empty id, and the engine refuses to look for it.
      if (!Checks.present(id, "ids: an id").isEmpty()) {
        values.add(Fragment.of(id));
      }
    }
    return new SimpleQuery<>(
        OperandNode.of(QueryType.IDS, null, "values", Fragment.array(values))
            .knowing(1, values.isEmpty() ? Truth.NEVER : Truth.DEPENDS));
  }

  /** Matches every document. Unlike {@link Queries#matchAll}, it can start a chain. */
  default Query<D> matchAll() {
    return Queries.matchAll();
  }

  /** An empty {@code bool} query, for full control: {@code PRODUCT.bool().should(…)}. */
  default BoolQuery<D> bool() {
    return Queries.bool();
  }

  /** Every field outside nested paths, for a query on several fields. */
  default MatchableText<D> allFields() {
    return MatchFields.all(FieldModel.of(this));
  }

  /** Best score first, as one key among several. */
  default Sort<D> byScore() {
    return new Sort<>(
        SortNode.of(SortNode.By.SCORE, null, "_score", Options.NONE.with("order", "desc")));
  }
}
