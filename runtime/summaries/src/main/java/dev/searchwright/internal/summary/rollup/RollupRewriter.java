package dev.searchwright.internal.summary.rollup;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.summary.plan.ClockChanges;
import dev.searchwright.internal.summary.plan.Column;
import dev.searchwright.internal.summary.plan.ColumnType;
import dev.searchwright.internal.summary.plan.Interval;
import dev.searchwright.internal.summary.plan.Plan;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Turns the JSON of a query or aggregation on the source into one that gives the same answer from
 * the stored rollup, or refuses it.
 */
public final class RollupRewriter {
  private final Plan<?> plan;

  public RollupRewriter(Plan<?> plan) {
    this.plan = plan;
  }

  /** One query, or an array of them. */
  public String query(String json) {
    if (json.startsWith("[")) {
      return "[" + String.join(",", Json.read(json).list(each -> query(each.rawValue()))) + "]";
    }
    Map.Entry<String, String> only = JsonObjects.of(json).entrySet().iterator().next();
    String type = only.getKey();
    require(
        type.matches("bool|constant_score|match_all|match_none|terms?|range|exists"),
        "a " + type + " query. Use the queries of its descriptors");
    Map<String, String> body = new LinkedHashMap<>();
    for (Map.Entry<String, String> member : JsonObjects.of(only.getValue()).entrySet()) {
      String name = member.getKey();
      String value = member.getValue();
      if (type.equals("exists") && name.equals("field")) {
        body.put(name, quoted(stored(Json.read(value).text())));
      } else if (!value.startsWith("{") && !value.startsWith("[")) {
        require(
            name.matches("boost|_name|minimum_should_match"), "the option " + name + " of a query");
        body.put(name, value);
      } else if (type.matches("terms?|range")) {
        body.put(stored(name), value);
      } else {
        body.put(name, query(value));
      }
    }
    return JsonObjects.json(Map.of(type, JsonObjects.json(body)));
  }

  public String aggregation(String json) {
    Map<String, String> rewritten = new LinkedHashMap<>();
    for (Map.Entry<String, String> member : JsonObjects.of(json).entrySet()) {
      String type = member.getKey();
      String body = member.getValue();
      switch (type) {
        case "aggs" -> rewritten.put(type, each(body, this::aggregation));
        case "filter" -> rewritten.put(type, query(body));
        case "filters" -> rewritten.put(type, each(body, this::filters));
        case "terms", "histogram", "date_histogram" ->
            rewritten.put(type, buckets(type, JsonObjects.of(body)));
        case "min", "max", "sum" -> {
          Map<String, String> members = JsonObjects.of(body);
          rewritten.put(type, onField(members, metric(type, members)));
        }
        case "value_count" -> rewritten.put("sum", field(metric(type, JsonObjects.of(body))));
        case "avg" -> rewritten.put("weighted_avg", average(JsonObjects.of(body)));
        default -> {
          require(
              type.matches("meta|bucket_sort") || JsonObjects.of(body).containsKey("buckets_path"),
              "a " + type + " aggregation. Use those of its descriptors");
          rewritten.put(type, body);
        }
      }
    }
    return JsonObjects.json(rewritten);
  }

  /** A member of a filters aggregation: its queries, or an option. */
  private String filters(String json) {
    return json.startsWith("{")
        ? each(json, this::query)
        : json.startsWith("[") ? query(json) : json;
  }

  private String buckets(String type, Map<String, String> body) {
    Column group = group(JsonObjects.text(body, "field"));
    require(
        group.type() == ColumnType.of(type) && !body.containsKey("script"),
        "such a " + type + " of " + group.source().path());
    if (type.equals("histogram")) {
      double width = Double.parseDouble(group.option("interval"));
      for (String option : List.of("interval", "offset")) {
        String given = body.getOrDefault(option, "0");
        require(
            Double.parseDouble(given) % width == 0,
            "the "
                + option
                + " "
                + given
                + ". Use a multiple of the stored interval "
                + group.option("interval"));
      }
    } else if (type.equals("date_histogram")) {
      checkTime(group, body);
    }
    return onField(body, RollupDocument.path(plan, group));
  }

  private void checkTime(Column group, Map<String, String> body) {
    String stored = group.interval().text();
    String asked =
        JsonObjects.text(
            body, body.containsKey("fixed_interval") ? "fixed_interval" : "calendar_interval");
    require(
        Interval.of(asked).isMadeOf(group.interval()),
        "the interval " + asked + ". Use one that is made of whole stored intervals of " + stored);
    String zone = body.containsKey("time_zone") ? JsonObjects.text(body, "time_zone") : "UTC";
    require(
        ZoneId.of(zone).getRules().equals(ZoneId.of(group.option("time_zone")).getRules()),
        "the time zone " + zone + ". Its intervals are in " + group.option("time_zone"));
    require(
        ClockChanges.yearly(group.zone()).stream()
            .allMatch(shift -> Interval.of(asked).survives(shift, group.interval())),
        "the interval "
            + asked
            + ", as the clock changes of "
            + zone
            + " cut across its intervals of "
            + stored);
    String offset = body.getOrDefault("offset", "0");
    require(
        offset.equals("0")
            || (offset.matches("-?\\d+")
                && group.option("time_zone").equals("UTC")
                && Interval.of(offset.replace("-", "") + "ms").isMadeOf(group.interval())),
        "that offset. It must be a multiple of the stored interval " + stored + ", in UTC");
    require(
        !body.containsKey("missing"),
        "missing() on its time. Documents without a time are not rolled up");
  }

  /** Each group's mean counts as much as the values behind it. */
  private String average(Map<String, String> body) {
    String mean = field(metric("avg", body));
    String weight =
        field(RollupDocument.path(plan, ColumnType.VALUE_COUNT, JsonObjects.text(body, "field")));
    return "{\"value\":" + mean + ",\"weight\":" + weight + "}";
  }

  /** The stored path of a metric. */
  private String metric(String type, Map<String, String> body) {
    String path = JsonObjects.text(body, "field");
    require(
        plan.has(ColumnType.of(type), path),
        "the " + type + " of " + path + ". Add it to the rollup's metrics");
    require(
        Set.of("field", "format").containsAll(body.keySet()),
        "missing() or a script on a metric, as the single values are gone");
    return RollupDocument.path(plan, ColumnType.of(type), path);
  }

  private Column group(String path) {
    for (Column group : plan.groups()) {
      if (group.source().path().equals(path)) {
        return group;
      }
    }
    throw refusal("anything about " + path + ", which is not one of its groups");
  }

  private String stored(String groupPath) {
    return RollupDocument.path(plan, group(groupPath));
  }

  private void require(boolean holds, String what) {
    if (!holds) {
      throw refusal(what);
    }
  }

  private IllegalArgumentException refusal(String what) {
    return new IllegalArgumentException("The rollup " + plan.id() + " cannot answer " + what);
  }

  private static String onField(Map<String, String> body, String path) {
    body.put("field", quoted(path));
    return JsonObjects.json(body);
  }

  /** An object with each member's value rewritten. */
  private static String each(String json, UnaryOperator<String> rewrite) {
    Map<String, String> members = JsonObjects.of(json);
    for (Map.Entry<String, String> member : members.entrySet()) {
      member.setValue(rewrite.apply(member.getValue()));
    }
    return JsonObjects.json(members);
  }

  private static String field(String path) {
    return "{\"field\":" + quoted(path) + "}";
  }

  private static String quoted(String text) {
    return Json.text(Fragment.of(text), null);
  }
}
