package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.HasModel;
import dev.searchwright.internal.schema.Relation;
import dev.searchwright.internal.tree.NestedNode;
import dev.searchwright.internal.tree.NodeValues;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryType;

/**
 * The doors from a parent to the conditions on its children.
 *
 * @param <D> the child's class
 * @param <P> the parent's class
 * @param <K> the Java type of the parent's id
 */
public interface ChildQueries<D, P, K> extends HasModel<D> {
  /**
   * Matches when the parent meets the condition. An absent condition stays absent.
   *
   * <pre>{@code
   * ANSWER.search().where(ANSWER.hasParent(QUESTION.title.match("generics")));
   * }</pre>
   */
  default HasParentQuery<D, P> hasParent(Query<P> condition) {
    return new HasParentQuery<>(
        NestedNode.onParent(Relation.of(this).parent(), NodeValues.condition(condition)));
  }

  /** Matches the children of the parent with this id, whether or not that is stored. */
  default SimpleQuery<D> parentId(K id) {
    Relation child = Relation.of(this);
    FieldModel<?> field = child.parent().document().id();
    Checks.present(id, "The parent's id");
    String text = field == null ? id.toString() : text(field.typed(), id);
    return new SimpleQuery<>(
        OperandNode.of(QueryType.PARENT_ID, null, "id", Fragment.of(text))
            .with(Options.NONE.with("type", child.name())));
  }

  private static <V> String text(FieldModel<V> field, Object id) {
    return field.encode(field.storage().type().cast(id), field.codec()::text);
  }
}
