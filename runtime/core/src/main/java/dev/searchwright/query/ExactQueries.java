package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryType;
import dev.searchwright.internal.tree.Truth;
import java.util.Collection;

/**
 * Queries for whole values. On a list, one matching element is enough.
 *
 * @param <S> the field's scope
 * @param <V> the Java type of one of its values
 */
public interface ExactQueries<S, V> extends Searchable<S, V> {
  /** Matches this value exactly. */
  default Clause<S, ?> eq(V value) {
    FieldModel<V> field = FieldModel.of(this);
    if (!field.isDate()) {
      return new SimpleQuery<S>(
          OperandNode.underField(QueryType.TERM, field, "value", field.term(value)));
    }
    // A term query takes no format, and would match all of a day or second that the field omits.
    Fragment date = DateOperands.bound(field, value);
    return SimpleQuery.<S>range(field, Options.NONE.with("gte", date).with("lte", date));
  }

  /** Matches the documents that {@code eq} does not, those without a value among them. */
  default Query<S> ne(V value) {
    return eq(value).negate();
  }

  /** Matches the documents that {@code in} does not, those without a value among them. */
  default Query<S> notIn(Collection<? extends V> values) {
    return in(values).negate();
  }

  /**
   * Matches any of the values; with none, nothing. By default an engine takes 65,536 of them; each
   * date counts as a clause, of which OpenSearch takes 1,024.
   */
  default SimpleQuery<S> in(Collection<? extends V> values) {
    FieldModel<V> field = FieldModel.of(this);
    Checks.present(values, field.path());
    if (field.isDate()) {
      return SimpleQuery.constantScore(
          Queries.anyOf(Lists.<V, Query<S>>map(values, this::eq)), false);
    }
    Fragment terms = Fragment.array(values, field::term);
    return new SimpleQuery<S>(
        OperandNode.byField(QueryType.TERMS, field, terms)
            .knowing(1, values.isEmpty() ? Truth.NEVER : Truth.DEPENDS));
  }
}
