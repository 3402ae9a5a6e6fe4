package dev.searchwright.internal.summary.plan;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.query.Query;
import java.time.ZoneId;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A group or a metric. It writes itself as the composite source or the metric aggregation, without
 * its condition. That JSON is part of a stored digest.
 *
 * @param source the field that it reads; the source's root for a count, a script or a formula
 * @param target where a pivot's record has it; the source field in a rollup
 * @param isPrimitive whether the target cannot be null
 * @param condition limits a metric to some of the group's documents
 */
public record Column(
    ColumnType type,
    FieldModel<?> source,
    Options options,
    FieldModel<?> target,
    boolean isPrimitive,
    @Nullable Query<?> condition,
    @Nullable Formula formula)
    implements Fragment {

  public static Column of(ColumnType type, FieldModel<?> source) {
    return new Column(type, source, Options.NONE, source, false, null, null);
  }

  public Column with(Options changed) {
    return new Column(type, source, changed, target, isPrimitive, condition, formula);
  }

  public Column into(FieldModel<?> component, boolean primitive) {
    return new Column(type, source, options, component, primitive, condition, formula);
  }

  public Column where(Query<?> query) {
    return new Column(
        type, source, options, target, isPrimitive, query.isAbsent() ? null : query, formula);
  }

  public Column by(Formula arithmetic) {
    return new Column(type, source, options, target, isPrimitive, condition, arithmetic);
  }

  public boolean readsField() {
    return source.parent() != null;
  }

  public boolean isScripted() {
    return options.has("script");
  }

  public boolean keepsMissing() {
    return options.has("missing_bucket");
  }

  public String option(String name) {
    return Objects.requireNonNull(options.text(name), name);
  }

  /** The length of a date group's intervals. */
  public Interval interval() {
    return Interval.in(options);
  }

  /** The zone in which a date group's intervals start. */
  public ZoneId zone() {
    return ZoneId.of(option("time_zone"));
  }

  /** The width of a number group's intervals. */
  public double width() {
    return Double.parseDouble(option("interval"));
  }

  @Override
  public void write(JsonOut out) {
    out.begin();
    switch (type) {
      // Every document has exactly one index.
      case COUNT -> out.begin("value_count").put("field", "_index");
      case PERCENTILE ->
          values(out.begin("percentiles"))
              .beginArray("percents")
              .raw(option("percent"))
              .endArray()
              .put(options.without("percent"));
      case CALCULATED ->
          out.begin("calculated")
              .put("formula", Objects.requireNonNull(formula).text(path -> "[" + path + "]"));
      case LATEST -> newest(out.begin("top_hits"));
      default -> values(out.begin(type.toString())).put(options);
    }
    out.end().end();
  }

  private JsonOut values(JsonOut out) {
    return readsField() ? out.put("field", source.path()) : out;
  }

  /** Of two equally new documents in a shard, the one written later wins. */
  private void newest(JsonOut out) {
    out.put("size", 1).beginArray("sort");
    // An empty index among the sources may have no mapping yet.
    out.begin()
        .begin(source.path())
        .put("order", "desc")
        .put("unmapped_type", source.type().toString())
        .end()
        .end();
    out.begin().put("_seq_no", "desc").end().endArray();
  }
}
