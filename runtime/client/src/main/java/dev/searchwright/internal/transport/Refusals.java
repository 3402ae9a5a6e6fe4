package dev.searchwright.internal.transport;

/** The refusals that have a cure. Nothing was written when the engine gives one of them. */
public final class Refusals {
  private Refusals() {}

  /** The index takes no writes for now, as in the last moments of a migration. */
  public static boolean isWriteBlock(String error) {
    return error.contains("cluster_block_exception") && error.contains("FORBIDDEN/8/");
  }

  /** The target is a data stream, where a document can be created but not replaced. */
  public static boolean needsCreate(String error) {
    return error.contains("op_type of create are allowed in data streams");
  }

  /** The engine has no memory for a request of this size, but may have for a smaller one. */
  public static boolean isOutOfMemory(String error) {
    return error.contains("circuit_breaking_exception")
        || error.contains("rejected execution of coordinating operation");
  }
}
