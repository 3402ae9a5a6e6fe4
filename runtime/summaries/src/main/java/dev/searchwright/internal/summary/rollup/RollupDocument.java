package dev.searchwright.internal.summary.rollup;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.summary.plan.Column;
import dev.searchwright.internal.summary.plan.ColumnType;
import dev.searchwright.internal.summary.plan.Digests;
import dev.searchwright.internal.summary.plan.Plan;
import dev.searchwright.internal.summary.source.Filters;
import dev.searchwright.internal.summary.source.Group;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The stored form of a rollup's groups. Each job has its fields under its own id. */
final class RollupDocument {
  static final int FORMAT = 1;
  static final String FORMAT_PATH = "_rollup.format";
  private static final String JOB_PATH = "_rollup.job";
  private static final String DEFINITION_PATH = "_rollup.definition";

  private final Plan<?> plan;
  private final String definition;
  private final List<Column> groups;
  private final List<Column> metrics;

  RollupDocument(Plan<?> plan) {
    this.plan = plan;
    this.definition = Digests.fingerprint(plan);
    this.groups = plan.groups();
    Map<String, Column> byPath = new LinkedHashMap<>();
    for (Column metric : plan.metrics()) {
      byPath.put(path(plan, metric), metric);
    }
    for (Column metric : plan.metrics()) {
      if (metric.type() == ColumnType.AVG) {
        Column count = Column.of(ColumnType.VALUE_COUNT, metric.source());
        byPath.putIfAbsent(path(plan, count), count);
      }
    }
    this.metrics = List.copyOf(byPath.values());
  }

  static String path(Plan<?> plan, Column column) {
    return path(plan, column.type(), column.source().path());
  }

  static String path(Plan<?> plan, ColumnType type, String sourcePath) {
    return plan.id() + "." + type + "." + sourcePath;
  }

  /** The stored field of a group, whose values are written as the source's are. */
  static FieldModel<?> field(Plan<?> plan, Column group) {
    FieldModel<?> source = group.source();
    return FieldModel.root(Void.class, Options.NONE)
        .add(path(plan, group), type(group), Options.NONE, source.storage(), false);
  }

  private static MappingType type(Column column) {
    return switch (column.type()) {
      case TERMS -> column.source().type();
      case VALUE_COUNT -> MappingType.LONG;
      default -> column.source().isDate() ? MappingType.DATE : MappingType.DOUBLE;
    };
  }

  /** The metrics asked for, and the number of values behind each mean. */
  List<Column> metrics() {
    return metrics;
  }

  String timePath() {
    return path(plan, plan.time());
  }

  /** The job's documents under any definition. */
  Fragment ofJob() {
    return Filters.term(JOB_PATH, plan.id());
  }

  /**
   * The job's documents under this definition, in the intervals that start in a period. A null end
   * is open.
   */
  Fragment between(@Nullable Instant from, @Nullable Instant until) {
    return Filters.allOf(
        ofJob(),
        Filters.term(DEFINITION_PATH, definition),
        Filters.between(timePath(), from, until));
  }

  /** The job's documents of a later format. */
  Fragment ofLaterFormat() {
    return Filters.allOf(ofJob(), Filters.range(FORMAT_PATH, Options.NONE.with("gt", FORMAT)));
  }

  /** The mapping of one job's fields. */
  void mapping(JsonOut out) {
    out.begin().put("dynamic", "strict").begin("properties");
    out.begin(FORMAT_PATH).put("type", "integer").end();
    out.begin(JOB_PATH).put("type", "keyword").end();
    out.begin(DEFINITION_PATH).put("type", "keyword").end();
    for (List<Column> columns : List.of(groups, metrics)) {
      for (Column column : columns) {
        mapping(column, out.begin(path(plan, column)));
        out.end();
      }
    }
    out.end().end();
  }

  private static void mapping(Column column, JsonOut out) {
    out.put("type", type(column).toString());
    if (column.type() != ColumnType.TERMS) {
      return;
    }
    for (String name : List.of("normalizer", "scaling_factor")) {
      Fragment value = column.source().parameters().get(name);
      if (value != null) {
        out.put(name, value);
      }
    }
  }

  String id(Group group) {
    return Digests.id(List.of(plan.id(), definition), groups, group.key());
  }

  String json(Group group) {
    return Json.text(
        out -> {
          out.begin()
              .put(FORMAT_PATH, FORMAT)
              .put(JOB_PATH, plan.id())
              .put(DEFINITION_PATH, definition)
              .put("_doc_count", group.count());
          put(out, groups, group.key());
          put(out, metrics, group.figures());
          out.end();
        },
        null);
  }

  private void put(JsonOut out, List<Column> columns, List<String> values) {
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      String value = values.get(i);
      if (value.equals(Group.ABSENT)) {
        continue;
      }
      out.name(path(plan, column));
      if (type(column) == MappingType.DATE) {
        out.value(Instant.ofEpochMilli((long) Double.parseDouble(value)).toString());
      } else {
        out.raw(value);
      }
    }
  }
}
