package dev.searchwright.query;

import dev.searchwright.internal.codec.FieldCodec;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.internal.tree.ClauseNode;
import dev.searchwright.internal.tree.LiteralNode;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryType;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;

/**
 * Matches the stored queries that match any of some documents. {@code Hit.slots} says which. Do not
 * extend it.
 *
 * @param <S> the class that stores the queries
 */
public class PercolateQuery<S> extends Clause<S, PercolateQuery<S>> {
  private PercolateQuery(ClauseNode clause) {
    super(clause);
  }

  /** For the descriptor, which has the JSON of each document. */
  protected PercolateQuery(FieldModel<?> field, List<Fragment> documents) {
    this(
        documents.isEmpty()
            ? OperandNode.constantScore(LiteralNode.NONE, true)
            : node(field, documents));
  }

  /** For the descriptor: the codec of queries on a document class. */
  protected static <T> FieldCodec<Query<T>> codec(Target<T> document) {
    return new StoredQueryCodec<>(document);
  }

  /** The name tells its slots from those of another such query in the search. */
  private static ClauseNode node(FieldModel<?> field, List<Fragment> documents) {
    List<String> json = documents.stream().map(each -> Json.text(each, null)).toList();
    UUID name = UUID.nameUUIDFromBytes((field.path() + json).getBytes(StandardCharsets.UTF_8));
    return OperandNode.of(QueryType.PERCOLATE, field, "documents", Fragment.array(documents))
        .with(
            Options.NONE
                .with("field", field.path())
                .with("name", name.toString().substring(0, 13)));
  }

  @Override
  final PercolateQuery<S> copy(ClauseNode changed) {
    return new PercolateQuery<>(changed);
  }
}
