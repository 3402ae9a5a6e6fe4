package dev.searchwright.field;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.binding.Binding;
import dev.searchwright.internal.codec.FieldCodec;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.Relation;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.query.PercolateQuery;
import dev.searchwright.query.Query;
import dev.searchwright.query.Searchable;
import dev.searchwright.search.DocumentMapper;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;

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
    return percolateAll(documents, DocumentMapper.defaults());
  }

  /** The same for documents that need a mapper of your own, as the client has it. */
  @SuppressWarnings("unchecked") // Generated code names the descriptors of T.
  public PercolateQuery<S> percolateAll(List<? extends T> documents, DocumentMapper mapper) {
    FieldModel<Query<T>> field = FieldModel.of(this);
    Binding<T> binding =
        Binding.of(
            Checks.present(mapper, "The mapper"),
            (Target<T>) Objects.requireNonNull(field.percolated()));
    return new Percolation<>(
        field,
        Lists.<T, String>map(
            Checks.present(documents, path() + ": the documents"),
            document -> source(binding, document)));
  }

  /** Without the join field of a parent or a child, which the index of queries does not have. */
  private static <T> String source(Binding<T> binding, T document) {
    String json = new String(binding.write(document), StandardCharsets.UTF_8);
    Relation relation = binding.relation();
    if (relation == null) {
      return json;
    }
    Map<String, String> members = JsonObjects.of(json);
    members.remove(relation.field().name());
    return JsonObjects.json(members);
  }

  /** Opens the protected members of the query to this package. */
  static final class Percolation<S> extends PercolateQuery<S> {
    private Percolation(FieldModel<?> field, List<String> documents) {
      super(field, documents);
    }

    static FieldCodec<?> codecOf(Target<?> target) {
      return codec(target);
    }
  }
}
