package dev.searchwright.processor.read.summary;

import dev.searchwright.processor.model.ColumnModel;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.Reading;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads the {@code @GroupBy} or {@code @Aggregate} of a pivot's component. */
final class ColumnReader {
  private final SummaryReader shared;
  private final Reading reading;

  ColumnReader(SummaryReader shared) {
    this.shared = shared;
    this.reading = shared.reading;
  }

  ColumnModel read(Annotated role, String component) {
    return role.simpleName().equals("GroupBy") ? group(role, component) : metric(role, component);
  }

  private ColumnModel group(Annotated group, String component) {
    List<Shape.Parameter> options = new ArrayList<>();
    String kind = "terms";
    if (group.has("calendarInterval") || group.has("fixedInterval")) {
      kind = "date_histogram";
      reading.check(!group.has("interval"), group, "interval", "is for numbers. Remove it");
      options.addAll(shared.dateOptions(group));
    } else {
      reading.check(
          !group.has("timeZone"), group, "timeZone", "needs a calendarInterval or fixedInterval");
      double interval = group.number("interval").doubleValue();
      if (group.has("interval")) {
        kind = "histogram";
        options.add(
            number(
                group,
                "interval",
                interval,
                interval > 0 && Double.isFinite(interval),
                "must be above 0"));
      }
    }
    if (group.flag("missingBucket")) {
      options.add(new Shape.Parameter("missing_bucket", "true", true));
    }
    return new ColumnModel(
        kind,
        group.site("value"),
        SummaryReader.reference(group, "value"),
        List.copyOf(options),
        component);
  }

  private ColumnModel metric(Annotated aggregate, String component) {
    String kind = aggregate.text("value").toLowerCase(Locale.ROOT);
    boolean isCount = kind.equals("count");
    boolean hasProperty = !aggregate.text("of").isEmpty();
    reading.check(
        isCount != hasProperty,
        aggregate,
        "of",
        isCount
            ? "is not for COUNT, which counts documents. Remove it, or use VALUE_COUNT"
            : "must name a property of the source");
    List<Shape.Parameter> options = List.of();
    if (kind.equals("percentile")) {
      double percent = aggregate.number("percent").doubleValue();
      options =
          List.of(
              number(
                  aggregate,
                  "percent",
                  percent,
                  percent >= 0 && percent <= 100,
                  "must be given, from 0 to 100"));
    } else {
      reading.check(!aggregate.has("percent"), aggregate, "percent", "is only for PERCENTILE");
    }
    return new ColumnModel(
        kind,
        aggregate.site("value"),
        hasProperty && !isCount ? SummaryReader.reference(aggregate, "of") : null,
        options,
        component);
  }

  private Shape.Parameter number(
      Annotated holder, String member, double value, boolean isValid, String rule) {
    boolean holds = reading.check(isValid, holder, member, rule);
    return new Shape.Parameter(
        member, holds ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() : "1", true);
  }
}
