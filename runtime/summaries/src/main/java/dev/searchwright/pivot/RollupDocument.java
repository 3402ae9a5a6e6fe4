package dev.searchwright.pivot;

import com.fasterxml.jackson.databind.util.RawValue;
import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import java.time.Instant;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The stored form of a rollup's groups. Each job has its fields under its own id. */
final class RollupDocument {
  static final int FORMAT = 1;
  static final String FORMAT_PATH = "_rollup.format";
  static final String JOB_PATH = "_rollup.job";
  static final String DEFINITION_PATH = "_rollup.definition";

  /** One for all rollups, as a client keeps a binding for each root. */
  static final FieldModel<RawValue> ROOT =
      FieldModel.root(RawValue.class, Options.NONE.with("enabled", false));

  private final SummaryPlan<?> plan;
  private final String definition;
  private final List<SummaryColumn> groups;

  /** The metrics asked for, and the number of values behind each mean. */
  final List<SummaryColumn> metrics;

  RollupDocument(SummaryPlan<?> plan) {
    this.plan = plan;
    this.definition = Digests.fingerprint(plan);
    this.groups = plan.groups();
    Map<String, SummaryColumn> byPath = new LinkedHashMap<>();
    for (SummaryColumn metric : plan.metrics()) {
      byPath.put(path(plan, metric), metric);
    }
    for (SummaryColumn metric : plan.metrics()) {
      if (metric.type.equals("avg")) {
        SummaryColumn count =
            new SummaryColumn("value_count", metric.source, metric.options, metric.target, false);
        byPath.putIfAbsent(path(plan, count), count);
      }
    }
    this.metrics = List.copyOf(byPath.values());
  }

  static String path(SummaryPlan<?> plan, SummaryColumn column) {
    return path(plan, column.type, column.source.path());
  }

  static String path(SummaryPlan<?> plan, String type, String sourcePath) {
    return plan.id + "." + type + "." + sourcePath;
  }

  /** The job's documents that meet a condition, and any of a later format. */
  static Fragment select(SummaryPlan<?> plan, Fragment condition) {
    Fragment wanted =
        Filters.allOf(List.of(Filters.term(DEFINITION_PATH, Digests.fingerprint(plan)), condition));
    Fragment newer = Filters.range(FORMAT_PATH, Options.NONE.with("gt", FORMAT));
    return Filters.allOf(
        List.of(Filters.term(JOB_PATH, plan.id), Filters.bool("should", List.of(wanted, newer))));
  }

  /** Refuses a search of a job that has stored documents, but none under this definition. */
  static void requireDefinition(Sender sender, SummaryPlan<?> plan) {
    Options counts =
        Options.NONE
            .with("any", JsonObjects.object("filter", Filters.allOf(List.of())))
            .with(
                "own",
                JsonObjects.object(
                    "filter", Filters.term(DEFINITION_PATH, Digests.fingerprint(plan))));
    Map<String, String> found =
        Run.search(
            sender,
            plan.index,
            Filters.term(JOB_PATH, plan.id),
            Fragment.of(counts),
            JsonObjects::of);
    if (isEmpty(found, "own") && !isEmpty(found, "any")) {
      throw new IllegalStateException(
          plan.index
              + " holds "
              + plan.id
              + " only under another definition. Search with the source and options that it was run with");
    }
  }

  private static boolean isEmpty(Map<String, String> buckets, String name) {
    return JsonObjects.text(JsonObjects.of(buckets.getOrDefault(name, "{}")), "doc_count")
        .equals("0");
  }

  /** The mapping of one job's fields. */
  void mapping(JsonOut out) {
    out.begin().put("dynamic", "strict").begin("properties");
    out.begin(FORMAT_PATH).put("type", "integer").end();
    out.begin(JOB_PATH).put("type", "keyword").end();
    out.begin(DEFINITION_PATH).put("type", "keyword").end();
    for (List<SummaryColumn> columns : List.of(groups, metrics)) {
      for (SummaryColumn column : columns) {
        mapping(column, out.begin(path(plan, column)));
        out.end();
      }
    }
    out.end().end();
  }

  private static void mapping(SummaryColumn column, JsonOut out) {
    if (!column.type.equals("terms")) {
      out.put(
          "type", isDate(column) ? "date" : column.type.equals("value_count") ? "long" : "double");
      return;
    }
    out.put("type", column.source.type().toString());
    for (String name : List.of("normalizer", "scaling_factor")) {
      Fragment value = column.source.parameters().get(name);
      if (value != null) {
        out.put(name, value);
      }
    }
  }

  private static boolean isDate(SummaryColumn column) {
    return column.source.isDate() && !column.type.equals("value_count");
  }

  /** The documents of a page's groups, each with its id. */
  IdentityHashMap<RawValue, String> of(List<Group> page) {
    IdentityHashMap<RawValue, String> ids = new IdentityHashMap<>();
    for (Group group : page) {
      ids.put(
          new RawValue(Json.text(out -> write(group, out), null)),
          Digests.id(List.of(plan.id, definition), groups, group.key));
    }
    return ids;
  }

  private void write(Group group, JsonOut out) {
    out.begin()
        .put(FORMAT_PATH, FORMAT)
        .put(JOB_PATH, plan.id)
        .put(DEFINITION_PATH, definition)
        .put("_doc_count", group.count);
    put(out, groups, group.key);
    put(out, metrics, group.figures);
    out.end();
  }

  private void put(JsonOut out, List<SummaryColumn> columns, List<String> values) {
    for (int i = 0; i < columns.size(); i++) {
      SummaryColumn column = columns.get(i);
      String value = values.get(i);
      if (value.equals("null")) {
        continue;
      }
      out.name(path(plan, column));
      if (isDate(column)) {
        out.value(Instant.ofEpochMilli((long) Double.parseDouble(value)).toString());
      } else {
        out.raw(value);
      }
    }
  }
}
