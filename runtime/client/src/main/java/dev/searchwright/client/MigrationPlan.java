package dev.searchwright.client;

import dev.searchwright.value.Mismatch;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What it takes to make a live index fit its class.
 *
 * @param action the most that any index behind the name needs
 * @param changes each field, parameter or setting that changes
 * @param notes what the index has and the class lacks, and what becomes of it
 */
public record MigrationPlan(Action action, List<Mismatch> changes, List<String> notes) {
  /** The kinds of migration. */
  public enum Action {
    /** The index fits already. */
    NOTHING,
    /** There is no index yet. */
    CREATE,
    /** The engine can change the index as it is. */
    IN_PLACE,
    /** The documents are copied to a new index, which takes over the name. */
    NEW_INDEX
  }

  /** Copies the lists. */
  public MigrationPlan {
    changes = List.copyOf(changes);
    notes = List.copyOf(notes);
  }

  /** Returns the action, and a line for each change and note. */
  @Override
  public String toString() {
    return Stream.concat(
            changes.stream().map(change -> "\n  change: " + change),
            notes.stream().map(note -> "\n  note: " + note))
        .collect(Collectors.joining("", action.toString(), ""));
  }
}
