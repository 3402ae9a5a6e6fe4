package dev.searchwright.pivot;

import dev.searchwright.aggregation.Aggregation;
import dev.searchwright.internal.ResultKeys;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.schema.DescriptorBase;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.summary.rollup.RollupRewriter;
import dev.searchwright.internal.tree.AggregationNode;
import dev.searchwright.query.RangeQueries;
import dev.searchwright.query.SimpleQuery;
import java.util.Arrays;

/**
 * A property that a rollup groups by. Where the groups are intervals, a query compares the start of
 * each interval, so {@code gte} and {@code lt} on such starts match the same documents as they
 * would in the source.
 *
 * @param <R> the rollup's scope
 * @param <V> the Java type of the property
 */
public abstract class GroupField<R, V> extends DescriptorBase<V> implements RangeQueries<R, V> {
  private final RollupDefinition<?, R> rollup;

  GroupField(RollupDefinition<?, R> rollup, FieldModel<V> field) {
    super(field);
    this.rollup = rollup;
  }

  /** Matches any of the values; with none, nothing. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final SimpleQuery<R> in(V... values) {
    return in(Arrays.asList(Checks.present(values, path())));
  }

  @Override
  public final String path() {
    return FieldModel.of(this).path();
  }

  /** Returns the path. */
  @Override
  public final String toString() {
    return path();
  }

  /** An aggregation of the source in the rollup's scope, unless the rollup cannot answer it. */
  @SuppressWarnings("TypeParameterUnusedInFormals") // It is the argument's class in another scope.
  final <A> A checked(Aggregation<?, ?> aggregation) {
    new RollupRewriter(rollup.plan)
        .rewrite(ResultKeys.NONE.plus(aggregation).nodes(AggregationNode.class).get(0));
    return RollupDefinition.stored(aggregation);
  }
}
