package dev.searchwright.client;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.binding.Binding;
import dev.searchwright.internal.binding.Bindings;
import dev.searchwright.internal.bulk.BulkLoad;
import dev.searchwright.internal.bulk.BulkOutcome;
import dev.searchwright.internal.bulk.BulkQueue;
import dev.searchwright.internal.bulk.BulkSettings;
import dev.searchwright.internal.bulk.BulkSource;
import dev.searchwright.internal.bulk.RawWrites;
import dev.searchwright.internal.documents.OtherShards;
import dev.searchwright.internal.http.RawWrite;
import dev.searchwright.internal.http.Urls;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.internal.transport.Connection;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Starts a client's bulk loads and writers, and gives their outcomes the public form. */
final class Bulks {
  private final Connection connection;
  private final OtherShards shards;
  private final Bindings mapper;
  private final Set<BulkWriter<?>> writers = ConcurrentHashMap.newKeySet();

  Bulks(Connection connection, OtherShards shards, Bindings mapper) {
    this.connection = connection;
    this.shards = shards;
    this.mapper = mapper;
  }

  <D> long index(Target<D> target, Iterator<? extends D> documents, BulkOptions<D> options) {
    return load(Urls.single(target), options, encoder(target, options).ofDocuments(), documents)
        .written();
  }

  <D> BulkProgress write(
      Target<D> target, Iterator<BulkOperation<D>> operations, BulkOptions<D> options) {
    return load(Urls.single(target), options, encoder(target, options), operations);
  }

  int[] writeRaw(String index, List<RawWrite> writes) {
    RawWrites source = new RawWrites(writes);
    load(index, new BulkOptions<>(), source, source.positions());
    return source.statuses();
  }

  private <T> BulkProgress load(
      String index, BulkOptions<?> options, BulkSource<T> source, Iterator<? extends T> given) {
    return totals(index, new BulkLoad<>(connection, settings(index, options), source).run(given));
  }

  <D> BulkWriter<D> writer(Target<D> target, Duration maxWait, BulkOptions<D> options) {
    BulkEncoder<D> encoder = encoder(target, options);
    BulkQueue<BulkOperation<D>> queue =
        new BulkQueue<>(
            connection,
            settings(Urls.single(target), options),
            encoder,
            ClientBuilder.positive(maxWait, "maxWait"));
    BulkWriter<D> writer = new BulkWriter<>(target.indexName(), queue, writers::remove);
    writers.add(writer);
    return writer;
  }

  /** Closes each open writer, and then throws the failures of any. */
  void close() {
    BulkException first = null;
    for (BulkWriter<?> writer : writers) {
      try {
        writer.close();
      } catch (BulkException e) {
        if (first == null) {
          first = e;
        } else {
          first.addSuppressed(e);
        }
      }
    }
    if (first != null) {
      throw first;
    }
  }

  private <D> BulkEncoder<D> encoder(Target<D> target, BulkOptions<D> options) {
    return new BulkEncoder<>(
        connection, shards, Binding.of(mapper, target), Checks.present(options, "The options"));
  }

  private static BulkSettings settings(String index, BulkOptions<?> options) {
    return new BulkSettings(
        index,
        options.pipeline,
        options.batchSize,
        options.batchBytes,
        options.inFlight,
        options.maxFailures,
        totals -> options.listener.accept(progress(totals)));
  }

  /** The totals of a success. Any other outcome is thrown. */
  static BulkProgress totals(String index, BulkOutcome outcome) {
    if (!outcome.isSuccess()) {
      throw new BulkException(index, outcome);
    }
    return progress(outcome.totals());
  }

  static BulkProgress progress(BulkSettings.Totals totals) {
    return new BulkProgress(totals.written(), totals.failed(), totals.dropped());
  }
}
