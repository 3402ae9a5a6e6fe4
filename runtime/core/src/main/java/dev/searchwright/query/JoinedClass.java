package dev.searchwright.query;

import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.DescriptorBase;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.Relation;
import dev.searchwright.internal.tree.NestedNode;

/** A parent or a child where inner hits have a nested path. Its path is its name in the join. */
final class JoinedClass<S, V> extends DescriptorBase<V> implements Field<S, V> {
  private JoinedClass(FieldModel<V> root) {
    super(root);
  }

  @SuppressWarnings("unchecked") // The query names the class that its node was made for.
  static <S, V> InnerHitsQuery<S, V, V> innerHits(NestedNode join) {
    return InnerHitsQuery.of(new JoinedClass<>((FieldModel<V>) join.path()), join, Options.NONE);
  }

  @Override
  public String path() {
    return Relation.of(this).name();
  }

  @Override
  public String toString() {
    return path();
  }
}
