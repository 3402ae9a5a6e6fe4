package dev.searchwright.client;

import dev.searchwright.internal.bulk.ItemFailure;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A write that a bulk load or writer could not confirm. */
public final class BulkFailure implements Serializable {
  private static final long serialVersionUID = 1L;

  private final long position;
  private final @Nullable String id;
  private final int status;
  private final @Nullable String type;
  private final String reason;
  private final boolean outcomeUnknown;

  BulkFailure(ItemFailure failure) {
    this.position = failure.position();
    this.id = failure.id();
    this.status = failure.status();
    this.type = failure.type();
    this.reason = failure.reason();
    this.outcomeUnknown = failure.outcomeUnknown();
  }

  /** Its place among the documents given, from 0. */
  public long position() {
    return position;
  }

  /** Its id, if it has one. */
  public Optional<String> id() {
    return Optional.ofNullable(id);
  }

  /** The HTTP status of its refusal, or 0 if it was not refused. */
  public int status() {
    return status;
  }

  /** The engine's name for the error, such as {@code version_conflict_engine_exception}. */
  public Optional<String> type() {
    return Optional.ofNullable(type);
  }

  /** What went wrong. */
  public String reason() {
    return reason;
  }

  /** Whether it may be stored even so; if false, this load did not store it. */
  public boolean outcomeUnknown() {
    return outcomeUnknown;
  }

  /** Returns the id, or else the position, with the reason. */
  @Override
  public String toString() {
    return (id == null ? "position " + position : "\"" + id + "\"") + ": " + reason;
  }
}
