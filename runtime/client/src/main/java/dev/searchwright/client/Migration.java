package dev.searchwright.client;

import java.time.Duration;
import java.util.List;

/**
 * What {@code SearchClient.migrate} did.
 *
 * @param plan what was carried out
 * @param documents how many were copied or indexed again
 * @param writesRefused for how long, in all, writers were refused
 * @param newIndexes the indexes that were created
 * @param oldIndexes the indexes that hold the old data, closed to writes, until you delete them
 */
public record Migration(
    MigrationPlan plan,
    long documents,
    Duration writesRefused,
    List<String> newIndexes,
    List<String> oldIndexes) {
  /** Copies the lists. */
  public Migration {
    newIndexes = List.copyOf(newIndexes);
    oldIndexes = List.copyOf(oldIndexes);
  }
}
