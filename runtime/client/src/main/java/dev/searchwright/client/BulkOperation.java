package dev.searchwright.client;

import dev.searchwright.internal.base.Checks;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One write among many, for {@link SearchClient#bulkWrite} or a {@link BulkWriter}. Each factory
 * takes what the client's method of the same name does.
 *
 * <pre>{@code
 * client.bulkWrite(PRODUCT, List.of(
 *     BulkOperation.index(lamp),
 *     BulkOperation.update("p2", Update.of(PRODUCT).set(PRODUCT.stock, 0)),
 *     BulkOperation.delete("p3")));
 * }</pre>
 *
 * @param <D> the document class
 */
public final class BulkOperation<D> {
  final @Nullable D document;
  final @Nullable String id;
  final @Nullable Update<D> update;
  final WriteOptions options;

  private BulkOperation(
      @Nullable D document, @Nullable String id, @Nullable Update<D> update, WriteOptions options) {
    Checks.that(
        !Checks.present(options, "The options").refresh,
        "refresh",
        "is for single writes: call the client's refresh after the load");
    this.document = document;
    this.id = id;
    this.update = update;
    this.options = document == null ? options.forChange() : options;
  }

  /**
   * Stores a document under its {@code @Id}, replacing any other, or else under a new id.
   *
   * @param <D> the document class
   */
  public static <D> BulkOperation<D> index(D document) {
    return index(document, WriteOptions.defaults());
  }

  /**
   * Stores a document, with an id, a condition, routing or a pipeline of its own.
   *
   * @param <D> the document class
   */
  public static <D> BulkOperation<D> index(D document, WriteOptions options) {
    return new BulkOperation<>(Checks.present(document, "A document"), null, null, options);
  }

  /**
   * Changes some fields of a document, or runs a script on it.
   *
   * @param <D> the document class
   */
  public static <D> BulkOperation<D> update(String id, Update<D> update) {
    return update(id, update, WriteOptions.defaults());
  }

  /**
   * Changes a document, with a condition or routing.
   *
   * @param <D> the document class
   */
  public static <D> BulkOperation<D> update(String id, Update<D> update, WriteOptions options) {
    return new BulkOperation<>(
        null, Checks.present(id, "An id"), Checks.present(update, "The update"), options);
  }

  /**
   * Deletes a document. It counts as written also if there is none.
   *
   * @param <D> the document class
   */
  public static <D> BulkOperation<D> delete(String id) {
    return delete(id, WriteOptions.defaults());
  }

  /**
   * Deletes a document, with a condition or routing.
   *
   * @param <D> the document class
   */
  public static <D> BulkOperation<D> delete(String id, WriteOptions options) {
    return new BulkOperation<>(null, Checks.present(id, "An id"), null, options);
  }

  /** The document to store; empty for an update or a delete. */
  public Optional<D> document() {
    return Optional.ofNullable(document);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BulkOperation<?> that
        && Objects.equals(document, that.document)
        && Objects.equals(id, that.id)
        && Objects.equals(update, that.update)
        && options.equals(that.options);
  }

  @Override
  public int hashCode() {
    return Objects.hash(document, id, update, options);
  }

  /** Returns what it does, as in {@code delete p3}. */
  @Override
  public String toString() {
    String what =
        document != null
            ? "index " + document
            : update != null ? "update " + id + " " + update : "delete " + id;
    return (what + " " + options).strip();
  }
}
