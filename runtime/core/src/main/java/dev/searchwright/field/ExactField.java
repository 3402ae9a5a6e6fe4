package dev.searchwright.field;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.query.ExactQueries;
import dev.searchwright.query.Query;
import dev.searchwright.query.SimpleQuery;
import java.util.Arrays;

/**
 * The base of the fields that are matched by whole values.
 *
 * @param <S> the field's scope
 * @param <V> the Java type of one of its values
 */
public abstract class ExactField<S, V> extends Descriptor<S, V> implements ExactQueries<S, V> {
  ExactField(Declaration declaration) {
    super(declaration);
  }

  ExactField(FieldModel<V> model) {
    super(model);
  }

  /** Matches any of the values; with none, nothing. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final SimpleQuery<S> in(V... values) {
    return in(Arrays.asList(Checks.present(values, path())));
  }

  /** Matches the documents that {@code in} does not, those without a value among them. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final Query<S> notIn(V... values) {
    return in(values).negate();
  }
}
