package dev.searchwright.pivot;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import java.util.Objects;

/** A group or a metric. It writes itself as the composite source or the metric aggregation. */
final class SummaryColumn implements Fragment {
  /** The aggregation, as the engines spell it, or {@code count}. */
  final String type;

  /** The source's root for a count. */
  final FieldModel<?> source;

  final Options options;

  /** Where a pivot's record has it; the source field in a rollup. */
  final FieldModel<?> target;

  /** Whether the target cannot be null. */
  final boolean isPrimitive;

  SummaryColumn(
      String type,
      FieldModel<?> source,
      Options options,
      FieldModel<?> target,
      boolean isPrimitive) {
    this.type = type;
    this.source = source;
    this.options = options;
    this.target = target;
    this.isPrimitive = isPrimitive;
  }

  boolean isGroup() {
    return type.equals("terms") || type.endsWith("histogram");
  }

  boolean keepsMissing() {
    return options.has("missing_bucket");
  }

  String option(String name) {
    return Objects.requireNonNull(options.text(name), name);
  }

  @Override
  public void write(JsonOut out) {
    out.begin();
    if (type.equals("count")) {
      // Every document has exactly one index.
      out.begin("value_count").put("field", "_index");
    } else if (type.equals("percentile")) {
      out.begin("percentiles").put("field", source.path());
      out.beginArray("percents").raw(option("percent")).endArray();
    } else {
      out.begin(type).put("field", source.path()).put(options);
    }
    out.end().end();
  }
}
