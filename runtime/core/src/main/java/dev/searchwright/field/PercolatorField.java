package dev.searchwright.field;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.codec.FieldCodec;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.query.PercolateQuery;
import dev.searchwright.query.Query;
import dev.searchwright.query.Searchable;
import dev.searchwright.search.DocumentMapper;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * A stored query on another document class.
 *
 * <pre>{@code
 * List<Alert> due = client.search(ALERT.search().where(ALERT.query.percolate(product))).documents();
 * }</pre>
 *
 * @param <S> its scope
 * @param <T> the class that the queries are on
 */
public final class PercolatorField<S, T> extends Descriptor<S, Query<T>>
    implements Searchable<S, Query<T>> {
  /** For generated code. */
  public PercolatorField(Declaration declaration) {
    super(declaration);
  }

  /** Matches the stored queries that match a document, as it is now. It is not indexed. */
  public PercolateQuery<S> percolate(T document) {
    return percolateAll(Collections.singletonList(document));
  }

  /**
   * Matches the stored queries that match any of these documents; with none, nothing. {@code
   * Hit.slots} says which.
   */
  public PercolateQuery<S> percolateAll(List<? extends T> documents) {
    return percolation(documents, document -> new PercolatedDocument<>(percolated(), document));
  }

  /**
   * The same with the mapper that writes them, in place of the client's. Pass it if Jackson's
   * defaults cannot write the class, or if you send the JSON yourself.
   */
  public PercolateQuery<S> percolateAll(List<? extends T> documents, DocumentMapper mapper) {
    Checks.present(mapper, "The mapper");
    return percolation(
        documents,
        document -> Fragment.raw(PercolatedDocument.source(mapper, percolated(), document)));
  }

  private PercolateQuery<S> percolation(List<? extends T> documents, Function<T, Fragment> json) {
    return new Percolation<>(
        FieldModel.of(this),
        Lists.<T, Fragment>map(Checks.present(documents, path() + ": the documents"), json));
  }

  @SuppressWarnings("unchecked") // Generated code names the descriptors of T.
  private Target<T> percolated() {
    FieldModel<Query<T>> field = FieldModel.of(this);
    return (Target<T>) Objects.requireNonNull(field.percolated());
  }

  /** Opens the protected members of the query to this package. */
  static final class Percolation<S> extends PercolateQuery<S> {
    private Percolation(FieldModel<?> field, List<Fragment> documents) {
      super(field, documents);
    }

    static FieldCodec<?> codecOf(Target<?> target) {
      return codec(target);
    }
  }
}
