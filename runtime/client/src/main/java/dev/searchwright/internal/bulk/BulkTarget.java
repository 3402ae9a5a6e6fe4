package dev.searchwright.internal.bulk;

import dev.searchwright.internal.transport.Connection;
import java.util.concurrent.atomic.AtomicLong;

/** The index that a load or writer sends to, and what its batches have learnt of it. */
final class BulkTarget {
  final Connection connection;
  final BulkSettings settings;
  final Ledger ledger;

  /** Falls when a request is refused as too large. */
  final AtomicLong maxRequestBytes = new AtomicLong(Long.MAX_VALUE);

  volatile boolean isDataStream;

  BulkTarget(Connection connection, BulkSettings settings) {
    connection.requireOpen();
    this.connection = connection;
    this.settings = settings;
    this.ledger = new Ledger(settings);
  }
}
