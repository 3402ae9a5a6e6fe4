package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.FieldRules;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryType;

/**
 * A field that can be asked whether it has a value.
 *
 * @param <S> the field's scope
 * @param <V> the Java type of one of its values
 */
public interface Searchable<S, V> extends Field<S, V> {
  /** Matches documents with a value here. Null and an empty list are no value. */
  default SimpleQuery<S> exists() {
    FieldModel<V> field = FieldModel.of(this);
    requireVisible(field);
    SimpleQuery<S> own =
        new SimpleQuery<>(
            OperandNode.of(
                QueryType.EXISTS, field, "field", Fragment.of(FieldRules.literalPath(field))));
    Query<S> nested = nestedElements(field);
    return nested.isAbsent() ? own : SimpleQuery.constantScore(own.or(nested), false);
  }

  /** Matches documents with no value here, or only ones past a keyword's {@code ignoreAbove}. */
  default Query<S> missing() {
    return exists().negate();
  }

  private void requireVisible(FieldModel<?> field) {
    Checks.that(
        field.type() != MappingType.RANK_FEATURES,
        path(),
        "holds rank features, of which the engines cannot tell whether there are any. Ask for one of its fields");
    field.children().stream().filter(child -> !child.isNested()).forEach(this::requireVisible);
  }

  /** The engine's {@code exists} on an object does not see the nested paths in it. */
  private Query<S> nestedElements(FieldModel<?> object) {
    Query<S> any = Queries.absent();
    for (FieldModel<?> child : object.children()) {
      any =
          any.or(
              child.isNested() ? NestedQuery.of(child, Queries.matchAll()) : nestedElements(child));
    }
    return any;
  }
}
