package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.FieldRules;
import dev.searchwright.internal.schema.Relation;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryType;
import dev.searchwright.value.Script;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Queries that compare a field's values with a set of values.
 *
 * @param <S> the field's scope
 * @param <V> the Java type of one of its values
 */
public interface SetQueries<S, V> extends ExactQueries<S, V> {
  /**
   * Matches any of the values that a field of another document holds, which the engine fetches. If
   * there is no such document, it matches nothing.
   */
  default SimpleQuery<S> inLookup(String indexName, String id, Field<?, V> source) {
    Relation relation = FieldModel.of(source).root().relation();
    Checks.that(
        relation == null || !relation.isRouted(),
        path() + ": inLookup",
        "cannot find a document of "
            + relation
            + " by its id alone. Get the document, and pass its values to in()");
    Options lookup =
        Options.NONE
            .with("index", Checks.notBlank(indexName, path() + ": the index"))
            .with("id", Checks.notBlank(id, path() + ": the id"))
            .with(
                "path",
                FieldRules.literalPath(
                    FieldRules.stored(
                        FieldRules.requireMapped(
                            FieldModel.of(source), "the source of inLookup"))));
    return new SimpleQuery<>(OperandNode.byField(QueryType.TERMS, FieldModel.of(this), lookup));
  }

  /** Matches documents that have at least this many of the values, each counted once. */
  default SimpleQuery<S> containsAtLeast(int count, Collection<? extends V> values) {
    Checks.atLeast(1, count, path() + ": the count");
    BoolQuery<S> enough = Queries.<S>bool().minimumShouldMatch(count);
    for (V value : distinct(values)) {
      enough = enough.should(eq(value));
    }
    return SimpleQuery.constantScore(enough, false);
  }

  /**
   * Matches documents that have as many of the values as their own field says, and at least one.
   */
  default <N, F extends NumberQueries<S, N> & Sortable<S, N>> SimpleQuery<S> containsAtLeast(
      F count, Collection<? extends V> values) {
    return termsSet(
        values, Options.NONE.with("minimum_should_match_field", FieldModel.of(count).mention()));
  }

  /**
   * Matches documents that have as many of the values as a script says, and at least one. The
   * script reads their number as {@code params.num_terms}. The engine also runs it on nested
   * elements and on documents that have none of the values, so it must allow for a missing field.
   */
  default SimpleQuery<S> containsAtLeast(Script count, Collection<? extends V> values) {
    return termsSet(values, Options.NONE.with("minimum_should_match_script", count));
  }

  private SimpleQuery<S> termsSet(Collection<? extends V> values, Options minimum) {
    Fragment terms = Fragment.array(distinct(values), FieldModel.of(this)::term);
    return new SimpleQuery<>(
        OperandNode.underField(QueryType.TERMS_SET, FieldModel.of(this), "terms", terms)
            .with(minimum));
  }

  private Set<V> distinct(Collection<? extends V> values) {
    return new LinkedHashSet<>(Checks.present(values, path()));
  }
}
