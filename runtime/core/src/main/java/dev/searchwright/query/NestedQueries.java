package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.tree.LiteralNode;
import dev.searchwright.internal.tree.NestedNode;
import dev.searchwright.internal.tree.NodeValues;
import java.util.function.Function;

/**
 * The doors from a nested path's scope to its parent's.
 *
 * @param <P> the parent scope
 * @param <S> the path's own class, which is its scope
 * @param <V> the class of one element
 */
public interface NestedQueries<P, S, V> extends Field<P, V>, ScopeSorts<S> {
  /** Matches when one element meets the whole condition. An absent condition stays absent. */
  default NestedQuery<P> any(Query<S> condition) {
    return NestedQuery.of(FieldModel.of(this), Checks.present(condition, path()));
  }

  /** Matches when one element meets the whole condition: {@code any(r -> r.stars.gte(4))}. */
  default NestedQuery<P> any(Function<S, ? extends Query<S>> condition) {
    return any(apply(condition));
  }

  /** Matches as {@code any} does, and fetches the elements that meet the condition. */
  default InnerHitsQuery<P, S, V> innerHits(Query<S> condition) {
    return InnerHitsQuery.of(
        this,
        NestedNode.of(FieldModel.of(this), NodeValues.of(Checks.present(condition, path()))),
        Options.NONE);
  }

  /** Matches as {@code any} does, and fetches the elements that meet the condition. */
  default InnerHitsQuery<P, S, V> innerHits(Function<S, ? extends Query<S>> condition) {
    return innerHits(apply(condition));
  }

  /** Matches documents with at least one element. */
  default NestedQuery<P> exists() {
    return any(Queries.<S>matchAll());
  }

  /** Matches documents with no element. */
  default Query<P> missing() {
    return exists().negate();
  }

  /** Orders by a field of the elements: {@code sort(r -> r.stars.desc())}. */
  default Sort<P> sort(Function<S, ? extends Sort<S>> key) {
    return new Sort<>(NodeValues.of(apply(key)).through(path(), LiteralNode.ABSENT));
  }

  /** Orders by a field of those elements that meet a condition. */
  default Sort<P> sort(
      Function<S, ? extends Sort<S>> key, Function<S, ? extends Query<S>> condition) {
    return new Sort<>(NodeValues.of(apply(key)).through(path(), NodeValues.of(apply(condition))));
  }

  @SuppressWarnings("unchecked") // A generated path names its own class as S.
  private <T> T apply(Function<S, T> function) {
    return Checks.present(Checks.present(function, path()).apply((S) this), path());
  }
}
