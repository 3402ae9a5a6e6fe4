package dev.searchwright.internal.index;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.searchwright.Dialect;
import dev.searchwright.internal.index.Difference.Remedy;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.PercolatorMapping;
import dev.searchwright.value.Mismatch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** How one index differs from a class, and the mapping with which it would not. */
public final class Fit {
  final LiveIndex index;
  final Dialect dialect;

  /** Whether it takes in all that the class spells out, and not only what would do harm. */
  final boolean thorough;

  /** A copy of the index's mapping, which the checks mend as they go. */
  final LiveField root;

  private final List<Difference> differences = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private boolean quiet;
  private boolean storesQueries;

  private Fit(LiveIndex index, Dialect dialect, boolean thorough) {
    this.index = index;
    this.dialect = dialect;
    this.thorough = thorough;
    this.root = new LiveField(index.mappings().deepCopy());
  }

  /** Finds what would make a search or a write wrong. */
  public static Fit harmful(FieldModel<?> document, LiveIndex index, Dialect dialect) {
    return new Fit(index, dialect, false).run(document);
  }

  /** Finds each difference from what the class spells out. */
  public static Fit thorough(FieldModel<?> document, LiveIndex index, Dialect dialect) {
    return new Fit(index, dialect, true).run(document);
  }

  private Fit run(FieldModel<?> own) {
    FieldModel<?> document = PercolatorMapping.of(own);
    storesQueries = !PercolatorMapping.targets(own).isEmpty();
    new RootCheck(this, document).run();
    new MappingCheck(this).members(document, "", root, root.parameter("dynamic", "true"));
    return this;
  }

  public LiveIndex index() {
    return index;
  }

  public List<Difference> differences() {
    return Collections.unmodifiableList(differences);
  }

  /** What the index has and the class lacks, and what becomes of it. */
  public List<String> notes() {
    return Collections.unmodifiableList(notes);
  }

  /** The whole mapping of an index that fits. */
  public ObjectNode mapping() {
    return root.node().deepCopy();
  }

  /**
   * The update that gives the index that mapping, where the engine allows it; empty if it has it.
   */
  public ObjectNode update() {
    ObjectNode update = root.changesFrom(new LiveField(index.mappings())).deepCopy();
    for (String name : root.parameters()) {
      if (update.path(name).equals(index.mappings().path(name))) {
        update.remove(name);
      }
    }
    for (String name : Trees.names(index.mappings().path("runtime"))) {
      if (!root.node().path("runtime").has(name)) {
        update.withObjectProperty("runtime").putNull(name);
      }
    }
    return update;
  }

  ObjectNode tree(Fragment mapping) {
    return Trees.of(mapping, dialect);
  }

  void harm(String path, String expected, String actual, Remedy remedy) {
    add(new Difference(new Mismatch(index.name(), path, expected, actual), remedy, true));
  }

  void change(String path, String expected, String actual, Remedy remedy) {
    add(new Difference(new Mismatch(index.name(), path, expected, actual), remedy, false));
  }

  private void add(Difference difference) {
    if (!quiet) {
      differences.add(
          storesQueries
                  && difference.remedy() == Remedy.IN_PLACE
                  && changesQueries(difference.mismatch())
              ? new Difference(difference.mismatch(), Remedy.NEW_INDEX, difference.harmful())
              : difference);
    }
  }

  /**
   * A stored query is found by the terms that it had when it was written, and these change them.
   */
  private static boolean changesQueries(Mismatch mismatch) {
    return mismatch.expected().matches("(search_(quote_)?analyzer|split_queries_on_whitespace) .*")
        || mismatch.actual().startsWith("an alias of");
  }

  /** Mends what lies below a field that is already known to differ. */
  void quietly(Runnable checks) {
    boolean before = quiet;
    quiet = true;
    checks.run();
    quiet = before;
  }

  void note(String path, String text) {
    notes.add(path + " in " + index.name() + ": " + text);
  }
}
