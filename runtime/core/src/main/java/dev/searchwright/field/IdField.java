package dev.searchwright.field;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.query.DocumentQueries;
import dev.searchwright.query.Query;
import dev.searchwright.query.SimpleQuery;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/**
 * An id that lives in {@code _id} alone. The engines can only look it up: they cannot sort or
 * aggregate by it.
 *
 * @param <S> the document class
 * @param <V> the id's Java type
 */
public final class IdField<S, V> extends Descriptor<S, V> {
  /** For generated code. */
  public IdField(Declaration declaration) {
    super(declaration);
  }

  /** Matches the document with this id. */
  public SimpleQuery<S> eq(V id) {
    return in(Collections.singletonList(id));
  }

  /** Matches the documents with these ids; with none, nothing. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final SimpleQuery<S> in(V... ids) {
    return in(Arrays.asList(Checks.present(ids, path())));
  }

  /** Matches the documents with these ids; with none, nothing. */
  public SimpleQuery<S> in(Collection<? extends V> ids) {
    FieldModel<V> field = FieldModel.of(this);
    List<String> texts =
        Lists.<V, String>map(
            Checks.present(ids, path()), id -> field.encode(id, field.codec()::text));
    return new DocumentQueries<S>() {}.ids(texts);
  }

  /** Matches every other document. */
  public Query<S> ne(V id) {
    return eq(id).negate();
  }

  /** Matches the documents that have none of these ids. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final Query<S> notIn(V... ids) {
    return in(ids).negate();
  }

  /** Matches the documents that have none of these ids. */
  public Query<S> notIn(Collection<? extends V> ids) {
    return in(ids).negate();
  }
}
