package dev.searchwright.internal.json;

/** Binds stored JSON to the user's classes. */
public interface SourceReader {
  /**
   * Reads the current value as the document (for the empty path) or as the object at a path. The
   * caller holds that path's descriptor, which vouches for {@code T}.
   *
   * @param id the {@code _id}, for a document that lacks its own; empty if there is none
   * @throws dev.searchwright.SearchException naming the field that cannot be bound
   */
  <T> T read(JsonIn in, String path, Class<T> type, String id);

  /** Reads a value that has no {@code _id}. */
  default <T> T read(JsonIn in, String path, Class<T> type) {
    return read(in, path, type, "");
  }
}
