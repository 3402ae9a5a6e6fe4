package dev.searchwright.internal.json;

/** Binds stored JSON to the user's classes. */
public interface SourceReader {
  /**
   * Reads the current value as the document (for the empty path) or as the object at a path. The
   * caller holds that path's descriptor, which vouches for {@code T}.
   *
   * @throws dev.searchwright.SearchException naming the field that cannot be bound
   */
  <T> T read(JsonIn in, String path, Class<T> type);
}
