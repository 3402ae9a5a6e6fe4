package dev.searchwright.internal.dialect;

import dev.searchwright.Dialect;
import dev.searchwright.internal.json.DialectSource;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.tree.AggregationNode;
import dev.searchwright.internal.tree.ComputedNode;
import java.time.Duration;
import java.util.Objects;

/**
 * OpenSearch's composite counts a document once for each of its values that fall in a bucket. For a
 * list, a script therefore gives the source one value of each bucket. The values come in rising
 * order.
 */
final class SourceScripts {
  private static final String DISTINCT =
      "List kept = new ArrayList(); def last = null; if (doc.containsKey(params.field)) { for (def each : doc[params.field]) { "
          + "%s if (key != last) { kept.add(value); } last = key; } } return kept;";
  private static final String DISTINCT_COMPUTED =
      "List kept = new ArrayList(); def last = null; for (def each : values) { "
          + "%s if (key != last) { kept.add(value); } last = key; } return kept;";

  private static final String VALUE = "def value = each; def key = value;";
  private static final String INTERVAL =
      "double value = each.doubleValue(); def key = Math.floor(value / params.interval);";
  private static final String MILLIS = "long value = each.toInstant().toEpochMilli(); ";
  private static final String LOCAL =
      MILLIS + "ZonedDateTime local = Instant.ofEpochMilli(value).atZone(ZoneId.of(params.zone)); ";
  private static final String MONTHS =
      LOCAL
          + "def key = Math.floor((12.0 * local.getYear() + local.getMonthValue() - 1) / params.width);";

  /**
   * An interval of up to an hour comes twice when the clocks go back, so there the offset is part
   * of the key.
   */
  private static final String SPAN =
      LOCAL
          + "long offset = 1000L * local.getOffset().getTotalSeconds(); "
          + "def key = [Math.floor((double) (value + offset + params.shift) / params.width), params.width > 3600000 ? 0L : offset];";

  private SourceScripts() {}

  /** Whether a document can hold one value twice. Keywords and addresses are kept as sets. */
  static boolean repeatsValues(FieldModel<?> field) {
    return field.isList() && !field.type().isString() && field.type() != MappingType.IP;
  }

  static AggregationNode distinct(AggregationNode source, DialectSource engine) {
    FieldModel<?> field = source.field();
    Options options = source.options();
    Fragment path = options.get("field");
    boolean computedText = field != null && path instanceof ComputedNode && field.type().isString();
    if (field == null || path == null || !(repeatsValues(field) || computedText)) {
      return source;
    }
    if (engine.ask() == Dialect.ELASTICSEARCH) {
      // It counts twice only a string that a runtime field emits twice.
      Options script =
          Options.NONE
              .with("source", DISTINCT.formatted(VALUE))
              .with("params", Options.NONE.with("field", path));
      return computedText ? source.with(options.without("field").with("script", script)) : source;
    }
    Options params = Options.NONE.with("field", path);
    Options scripted = options.without("field");
    return source.with(
        switch (source.type()) {
          case HISTOGRAM ->
              scripted.with(
                  "script",
                  script(
                      INTERVAL,
                      params.with("interval", Objects.requireNonNull(options.get("interval")))));
          case DATE_HISTOGRAM ->
              scripted.with(
                  "script",
                  byDate(
                      options,
                      params.with(
                          "zone", Objects.requireNonNullElse(options.text("time_zone"), "UTC"))));
          default ->
              scripted
                  .with("value_type", valueType(field.type()))
                  .with(
                      "script",
                      script(field.type().isDate() ? MILLIS + "def key = value;" : VALUE, params));
        });
  }

  private static Options byDate(Options source, Options params) {
    String fixed = source.text("fixed_interval");
    String unit = fixed != null ? fixed : String.valueOf(source.text("calendar_interval"));
    return switch (unit) {
      case "month" -> script(MONTHS, params.with("width", 1));
      case "quarter" -> script(MONTHS, params.with("width", 3));
      case "year" -> script(MONTHS, params.with("width", 12));
      // The first day of 1970 was a Thursday.
      case "week" -> script(SPAN, params.with("width", millis("7d")).with("shift", millis("3d")));
      default ->
          script(
              SPAN,
              params
                  .with("width", millis(fixed != null ? fixed : "1" + unit.charAt(0)))
                  .with("shift", 0));
    };
  }

  /** Reads what {@code Durations.text} writes. */
  private static long millis(String span) {
    if (span.endsWith("ms")) {
      return Long.parseLong(span.substring(0, span.length() - 2));
    }
    return Duration.parse((span.endsWith("d") ? "P" : "PT") + span).toMillis();
  }

  private static String valueType(MappingType type) {
    if (type.isString()) {
      return "string";
    }
    return type == MappingType.BOOLEAN || type == MappingType.UNSIGNED_LONG
        ? type.toString()
        : type.isFraction() ? "double" : "long";
  }

  private static Options script(String keyAndValue, Options params) {
    if (params.get("field") instanceof ComputedNode computed) {
      // Its dates are milliseconds already.
      String step =
          keyAndValue
              .replace(MILLIS, "long value = each; ")
              .replace("params.", "params." + ComputedScripts.OWN + ".");
      return ComputedScripts.then(
          computed, DISTINCT_COMPUTED.formatted(step), params.without("field"));
    }
    return Options.NONE.with("source", DISTINCT.formatted(keyAndValue)).with("params", params);
  }
}
