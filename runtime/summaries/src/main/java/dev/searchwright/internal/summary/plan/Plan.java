package dev.searchwright.internal.summary.plan;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.codec.Timeline;
import dev.searchwright.internal.dialect.Workarounds;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.rules.ComputedRule;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.internal.tree.NestedNode;
import dev.searchwright.internal.tree.NodeValues;
import dev.searchwright.internal.tree.QueryType;
import dev.searchwright.internal.tree.Trees;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import dev.searchwright.search.Index;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * All that a pivot or rollup asks for.
 *
 * @param index the destination
 * @param columns in a rollup, the time comes first
 */
public record Plan<S>(
    String id,
    Index<S> source,
    String index,
    Query<S> query,
    List<Column> columns,
    Pace pace,
    Timing timing) {
  /** The ids that both engines take for their jobs. */
  public static final Pattern ID = Pattern.compile("[a-z0-9]([a-z0-9_-]{0,62}[a-z0-9])?");

  public static <S> Plan<S> of(String id, Index<S> source, String index, int pageSize) {
    return new Plan<>(
        id, source, index, Queries.absent(), List.of(), new Pace(pageSize, 0, null), Timing.NONE);
  }

  public Plan<S> named(String name) {
    return new Plan<>(name, source, index, query, columns, pace, timing);
  }

  public Plan<S> from(Index<S> other) {
    return new Plan<>(id, other, index, query, columns, pace, timing);
  }

  public Plan<S> into(String other) {
    return new Plan<>(id, source, other, query, columns, pace, timing);
  }

  public Plan<S> where(Query<S> condition) {
    ComputedRule.requireNone(NodeValues.of(query.and(condition)), "in a pivot or rollup");
    return new Plan<>(id, source, index, query.and(condition), columns, pace, timing);
  }

  public Plan<S> with(List<Column> changed) {
    return new Plan<>(id, source, index, query, changed, pace, timing);
  }

  public Plan<S> with(Pace changed) {
    return new Plan<>(id, source, index, query, columns, changed, timing);
  }

  public Plan<S> with(Timing changed) {
    return new Plan<>(id, source, index, query, columns, pace, changed);
  }

  public boolean isRollup() {
    return timing.cron() != null;
  }

  /** Whether the source shares its index with its parents or children. */
  public boolean isJoined() {
    return Target.of(source).root().relation() != null;
  }

  /** A condition on the source as it is sent: for its class alone, and past the engines' faults. */
  public Fragment sent(Query<?> condition) {
    Checks.that(
        timing.sync() == null
            || Trees.find(NodeValues.of(condition), NestedNode.class, QueryType.NESTED).stream()
                .allMatch(door -> door.path().relation() == null),
        id,
        "follows the changes of its source's own documents, so it would miss those of a parent or child. Remove hasChild and hasParent, or sync");
    return Workarounds.query(Target.of(source).root(), NodeValues.of(condition));
  }

  public String sourceName() {
    return source.indexName();
  }

  public List<Column> groups() {
    return columns.stream().filter(column -> column.type().isGroup()).toList();
  }

  public List<Column> metrics() {
    return columns.stream().filter(column -> !column.type().isGroup()).toList();
  }

  /** A rollup's time group. */
  public Column time() {
    return columns.get(0);
  }

  /** The column that finds each group's newest document, if the rows are such documents. */
  public Optional<Column> latest() {
    return columns.stream().filter(column -> column.type() == ColumnType.LATEST).findFirst();
  }

  /** Whether a column of this type reads this field. */
  public boolean has(ColumnType type, String sourcePath) {
    return columns.stream()
        .anyMatch(column -> column.type() == type && column.source().path().equals(sourcePath));
  }

  /** The moment before which all source documents are taken to have arrived. */
  public Instant settledAt(Instant now) {
    Instant moment = Instant.ofEpochMilli(now.toEpochMilli() - timing.delayOrDefault().millis());
    Timing.Sync sync = timing.sync();
    return sync == null ? moment : asStored(sync.field(), moment);
  }

  /** A format may drop a fraction, and so date a later document before the checkpoint. */
  private static <V> Instant asStored(FieldModel<V> date, Instant moment) {
    Timeline<V> timeline = Objects.requireNonNull(date.codec().timeline());
    Fragment stored = date.codec().stored(timeline.fromInstant().apply(moment));
    return timeline.toInstant().apply(date.read(Json.read(stored)));
  }
}
