package dev.searchwright.client;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.binding.Binding;
import dev.searchwright.internal.bulk.BulkAction;
import dev.searchwright.internal.bulk.BulkSource;
import dev.searchwright.internal.bulk.ItemFailure;
import dev.searchwright.internal.documents.JoinedWrites;
import dev.searchwright.internal.documents.OtherShards;
import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.http.Urls;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.Relation;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns operations into the lines of a bulk request, under the options of their load. */
final class BulkEncoder<D> implements BulkSource<BulkOperation<D>> {
  private final Sender sender;
  private final OtherShards shards;
  private final Binding<D> binding;
  private final BulkOptions<D> load;

  BulkEncoder(Sender sender, OtherShards shards, Binding<D> binding, BulkOptions<D> load) {
    this.sender = sender;
    this.shards = shards;
    this.binding = binding;
    this.load = load;
  }

  @Override
  public @Nullable String id(BulkOperation<D> operation) {
    D document = Checks.present(operation, "An operation").document;
    if (document == null) {
      return operation.id;
    }
    String given = operation.options.id;
    if (given == null && load.id != null) {
      given = Checks.present(load.id.apply(document), "An id");
    }
    return Documents.id(binding, document, given);
  }

  @Override
  public BulkAction action(BulkOperation<D> operation, @Nullable String id) {
    BulkAction action = unguarded(operation, id);
    Relation relation = binding.relation();
    if (relation == null || id == null) {
      return action;
    }
    action.guardedBy(
        relation.field().name(), stored -> JoinedWrites.requireOwn(relation, id, stored));
    boolean mayAdd =
        operation.document != null || (operation.update != null && operation.update.upserts());
    return mayAdd && relation.isRouted() && operation.options.expected == null
        ? action.onlyCopy(shards, relation)
        : action;
  }

  private BulkAction unguarded(BulkOperation<D> operation, @Nullable String id) {
    WriteOptions own = operation.options;
    Version expected = own.expected;
    Options members =
        expected == null
            ? Options.NONE
            : Options.NONE
                .with("if_seq_no", expected.seqNo())
                .with("if_primary_term", expected.primaryTerm());
    String routing = routing(operation);
    if (operation.document != null) {
      own.requireIdIfConditional(id);
      boolean create = own.createOnly || (load.createOnly && expected == null);
      byte[] source = binding.write(operation.document);
      return new BulkAction(
          create ? BulkAction.Kind.CREATE : BulkAction.Kind.INDEX,
          id,
          JoinedWrites.routing(binding.relation(), id, source, routing),
          own.pipeline == null ? members : members.with("pipeline", own.pipeline),
          source);
    }
    if (operation.update == null) {
      return new BulkAction(
          BulkAction.Kind.DELETE,
          id,
          JoinedWrites.routing(binding.relation(), routing),
          members,
          null);
    }
    Update<D> update = operation.update;
    BulkAction action =
        new BulkAction(
            BulkAction.Kind.UPDATE,
            id,
            update.routing(binding, Objects.requireNonNull(id), routing),
            expected == null
                ? members.with("retry_on_conflict", Documents.CONFLICT_RETRIES)
                : members,
            sender.bytes(update.body(binding, Objects.requireNonNull(id))));
    return update.dependsOnSpelling() ? action.fittedBy(update::bodyOver) : action;
  }

  private @Nullable String routing(BulkOperation<D> operation) {
    if (operation.options.routing != null || load.routing == null) {
      return binding.routing(operation.document, operation.options.routing);
    }
    if (operation.document == null) {
      throw new IllegalArgumentException(
          "The load routes by document, so an update or delete needs WriteOptions.routing to find its shard");
    }
    return Urls.routing(load.routing.apply(operation.document));
  }

  /** A null in the source is no operation to hand to the listener, so its failure is thrown. */
  @Override
  public @Nullable Consumer<ItemFailure> onFailure(@Nullable BulkOperation<D> operation) {
    BiConsumer<BulkOperation<D>, BulkFailure> listener = load.onFailure;
    return listener == null || operation == null
        ? null
        : failure -> listener.accept(operation, new BulkFailure(failure));
  }

  /** The same for a load that only stores documents. */
  BulkSource<D> ofDocuments() {
    return new BulkSource<>() {
      @Override
      public @Nullable String id(D document) {
        return BulkEncoder.this.id(BulkOperation.index(document));
      }

      @Override
      public BulkAction action(D document, @Nullable String id) {
        return BulkEncoder.this.action(BulkOperation.index(document), id);
      }

      @Override
      public @Nullable Consumer<ItemFailure> onFailure(@Nullable D document) {
        return document == null ? null : BulkEncoder.this.onFailure(BulkOperation.index(document));
      }
    };
  }
}
