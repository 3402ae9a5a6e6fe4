package dev.searchwright.client;

/**
 * How far a migration has come.
 *
 * @param step what it is doing, or is about to do
 * @param done the documents that this step has gone through; 0 in a step that counts none
 * @param total the documents that it has to go through; 0 in a step that counts none
 */
public record MigrationProgress(Step step, long done, long total) {
  /** The steps, in their order. A migration takes only those that it needs. */
  public enum Step {
    /** Another process is migrating the index, or has died doing so. */
    WAITING,
    /** The mapping and settings are changed in place. */
    UPDATING,
    /** The documents are indexed again in place. */
    REWRITING,
    /** The new index is created. */
    CREATING,
    /** The documents are copied. */
    COPYING,
    /** What was written meanwhile is copied. */
    CATCHING_UP,
    /**
     * Writers are refused from here on, while the last changes are copied and the copy is checked.
     */
    CHECKING,
    /** The name and the aliases move. */
    SWITCHING
  }
}
