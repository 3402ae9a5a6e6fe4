package dev.searchwright.internal.migration;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.searchwright.Dialect;
import dev.searchwright.SearchException;
import dev.searchwright.internal.index.Admin;
import dev.searchwright.internal.index.Difference;
import dev.searchwright.internal.index.Difference.Remedy;
import dev.searchwright.internal.index.Fit;
import dev.searchwright.internal.index.LiveIndex;
import dev.searchwright.internal.index.SettingsFit;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.value.Mismatch;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What one index needs in order to fit a class. */
public record Change(Target<?> target, LiveIndex index, Fit mapping, SettingsFit settings) {
  public static Change of(Target<?> target, LiveIndex index, Dialect dialect) {
    return new Change(
        target,
        index,
        Fit.thorough(target.root(), index, dialect),
        new SettingsFit(target, index, dialect));
  }

  /** What the index needs by now. */
  public Change again(Admin admin) {
    return of(
        target,
        LiveIndex.withSettings(admin, index.name()).stream()
            .findAny()
            .orElseThrow(() -> new SearchException(index.name() + " has been deleted")),
        admin.dialect());
  }

  private Stream<Difference> differences() {
    return Stream.concat(mapping.differences().stream(), settings.differences().stream());
  }

  public List<Mismatch> mismatches() {
    return differences()
        .filter(difference -> difference.remedy() != Remedy.NONE)
        .map(Difference::mismatch)
        .toList();
  }

  public boolean isEmpty() {
    return mismatches().isEmpty() && !rewrites();
  }

  /** Whether the stored documents have to be indexed again. */
  public boolean rewrites() {
    return Rewrite.isOwed(index)
        || differences().anyMatch(difference -> difference.remedy() == Remedy.REWRITE);
  }

  /**
   * No write gets past a final pipeline or a block, so only a copy can index such documents again
   * as they are.
   */
  public boolean needsNewIndex() {
    return differences().anyMatch(difference -> difference.remedy().needsNewIndex())
        || (rewrites()
            && (!index.setting("index.final_pipeline").matches("|_none") || isBlocked()));
  }

  /** Whether someone has made the index refuse writes. */
  public boolean isBlocked() {
    return index.setting("index.blocks.write").equals("true");
  }

  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    differences()
        .filter(difference -> difference.remedy() == Remedy.NONE)
        .forEach(difference -> notes.add(difference.mismatch() + ", which stays so"));
    if (rewrites() && !needsNewIndex()) {
      notes.add(
          "The documents in "
              + index.name()
              + " are indexed again, so that the change holds for them too");
    }
    notes.addAll(mapping.notes());
    notes.addAll(settings.notes());
    return notes;
  }

  /** Throws unless the documents can be read whole and, for a new index, moved. */
  public void requirePossible(boolean inNewIndex) {
    if ((inNewIndex || rewrites()) && index.trimsSource()) {
      throw new SearchException(
          index.name()
              + " does not keep whole documents (_source is "
              + index.mappings().path("_source")
              + "), so indexing them again would lose values. Load a new index from their origin and call switchAlias, because of: "
              + mismatches());
    }
    if (inNewIndex && index.isBacking()) {
      throw new SearchException(
          "The indexes of a data stream are not copied. Call putTemplate and rollOver, so that new documents get a new index, because of: "
              + mismatches());
    }
  }

  /**
   * Changes the settings and the mapping; false if the engine turns out to need a new index for
   * that.
   */
  public boolean applyInPlace(Admin admin) {
    ObjectNode update = mapping.update();
    if (rewrites()) {
      Rewrite.owe(index, update);
    }
    try {
      // A new field may need a higher limit.
      if (!settings.update().isEmpty()) {
        admin.putSettings(index.name(), settings.update());
      }
      if (!update.isEmpty()) {
        admin.putMapping(index.name(), update);
      }
      return true;
    } catch (SearchException e) {
      if (e.status() == 400
          && String.valueOf(e.getMessage())
              .matches("(?is).*(can(no|')t (be )?(update|change)|not updat|conflicts with).*")) {
        return false;
      }
      throw e;
    }
  }
}
