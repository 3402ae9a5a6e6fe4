package dev.searchwright.client;

import dev.searchwright.SearchException;
import dev.searchwright.client.MigrationPlan.Action;
import dev.searchwright.client.MigrationProgress.Step;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.http.Urls;
import dev.searchwright.internal.index.Admin;
import dev.searchwright.internal.index.LiveIndex;
import dev.searchwright.internal.index.Template;
import dev.searchwright.internal.index.Templates;
import dev.searchwright.internal.migration.Change;
import dev.searchwright.internal.migration.OtherAttempts;
import dev.searchwright.internal.migration.Rewrite;
import dev.searchwright.internal.schema.Target;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Plans and runs one migration of all that a name stands for. */
final class Migrator {
  /** How often it starts over because other processes changed the index meanwhile. */
  private static final int ROUNDS = 20;

  private final Admin admin;
  private final Target<?> target;
  private final String name;
  private final MigrationOptions options;

  private final List<Change> applied = new ArrayList<>();
  private final List<Rebuild> rebuilds = new ArrayList<>();
  private long rewritten;

  Migrator(Admin admin, Target<?> target, MigrationOptions options) {
    this.admin = admin;
    this.target = target;
    this.name = Urls.single(target);
    this.options = Checks.present(options, "The options");
  }

  MigrationPlan plan() {
    List<LiveIndex> indexes = LiveIndex.withSettings(admin, name);
    if (indexes.isEmpty()) {
      return new MigrationPlan(Action.CREATE, List.of(), List.of());
    }
    List<Change> changes = new ArrayList<>(changes(indexes));
    boolean copies = changes.stream().anyMatch(Change::needsNewIndex);
    Template.behind(admin, name, indexes)
        .ifPresent(template -> changes.add(change(template.simulate(admin))));
    List<String> waits =
        indexes.stream()
            .filter(index -> OtherAttempts.exist(admin, index.name()))
            .map(
                index ->
                    "A migration of "
                        + index.name()
                        + " is under way or was left unfinished; migrate waits for it or undoes it")
            .toList();
    return describe(changes, copies, waits);
  }

  Migration run() {
    for (int round = 0; round < ROUNDS; round++) {
      List<LiveIndex> indexes = LiveIndex.withSettings(admin, name);
      List<LiveIndex> busy =
          indexes.stream()
              .filter(index -> !index.isBacking() && OtherAttempts.exist(admin, index.name()))
              .toList();
      busy.forEach(
          index ->
              OtherAttempts.await(
                  admin, index.name(), options.patience, () -> options.report(Step.WAITING)));
      if (indexes.isEmpty() && create()) {
        return new Migration(
            new MigrationPlan(Action.CREATE, List.of(), List.of()),
            0,
            Duration.ZERO,
            List.of(name),
            List.of());
      }
      if (!indexes.isEmpty() && busy.isEmpty() && apply(indexes)) {
        return new Migration(
            describe(applied, !rebuilds.isEmpty(), List.of()),
            rewritten + rebuilds.stream().mapToLong(Rebuild::documents).sum(),
            rebuilds.stream().map(Rebuild::writesRefused).reduce(Duration.ZERO, Duration::plus),
            Lists.map(rebuilds, Rebuild::newIndex),
            Lists.map(rebuilds, Rebuild::oldIndex));
      }
    }
    throw new SearchException(
        "The migration of " + name + " gave up, as other processes kept changing the index");
  }

  private boolean create() {
    options.report(Step.CREATING);
    try {
      new Indexes(admin.sender()).create(target);
      return true;
    } catch (SearchException e) {
      if (Admin.is(e, "resource_already_exists_exception")) {
        return false;
      }
      throw e;
    }
  }

  private List<Change> changes(List<LiveIndex> indexes) {
    List<Change> changes = Lists.map(indexes, this::change);
    changes.forEach(change -> change.requirePossible(change.needsNewIndex()));
    return changes;
  }

  private Change change(LiveIndex index) {
    return Change.of(target, index, admin.dialect());
  }

  /** Returns false if it has to start over. */
  private boolean apply(List<LiveIndex> indexes) {
    List<Change> changes = changes(indexes);
    // The template comes first, so that a later rollover loses nothing. One that came before it has
    // added an index.
    Template template = Template.behind(admin, name, indexes).orElse(null);
    if (template != null && update(template)) {
      changes = changes(LiveIndex.withSettings(admin, name));
    }
    for (Change change : changes) {
      if (!change.isEmpty() && !inPlace(change) && !inNewIndex(change)) {
        return false;
      }
      applied.add(change);
    }
    return true;
  }

  /** Returns false if the template fits the class already. */
  private boolean update(Template template) {
    Change next = change(template.simulate(admin));
    if (next.mismatches().isEmpty()) {
      return false;
    }
    new Templates(admin)
        .update(template, name, next.mapping().update(), next.settings().templateUpdate());
    applied.add(next);
    return true;
  }

  private boolean inPlace(Change change) {
    if (change.needsNewIndex()) {
      return false;
    }
    options.report(Step.UPDATING);
    if (!change.applyInPlace(admin)) {
      return false;
    }
    if (change.rewrites()) {
      rewritten +=
          Rewrite.run(
              admin,
              change.index().name(),
              (done, total) -> options.report(Step.REWRITING, done, total));
    }
    return true;
  }

  private boolean inNewIndex(Change change) {
    change.requirePossible(true);
    // A refused change in place may have got as far as the settings.
    Change current = change.needsNewIndex() ? change : change.again(admin);
    Rebuild rebuild = new Rebuild(admin, name, current, options);
    return rebuild.run() && rebuilds.add(rebuild);
  }

  private static MigrationPlan describe(List<Change> changes, boolean copies, List<String> more) {
    return new MigrationPlan(
        copies
            ? Action.NEW_INDEX
            : changes.stream().allMatch(Change::isEmpty) ? Action.NOTHING : Action.IN_PLACE,
        changes.stream().flatMap(change -> change.mismatches().stream()).distinct().toList(),
        Stream.concat(more.stream(), changes.stream().flatMap(change -> change.notes().stream()))
            .distinct()
            .toList());
  }
}
