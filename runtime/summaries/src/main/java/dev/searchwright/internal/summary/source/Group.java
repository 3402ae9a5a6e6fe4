package dev.searchwright.internal.summary.source;

import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.summary.plan.Column;
import dev.searchwright.internal.summary.plan.ColumnType;
import java.util.List;

/**
 * One bucket of a composite aggregation. Its parts are JSON values, as the engine gave them.
 *
 * @param key a part for each group column
 * @param figures a value for each metric column
 */
public record Group(List<String> key, long count, List<String> figures) {
  /** The JSON of a key or figure that the group does not have. */
  public static final String ABSENT = "null";

  /** Keys and metrics are named by a letter and their position. */
  static Group read(JsonIn in, int groups, List<Column> metrics) {
    String[] key = new String[groups];
    String[] figures = new String[metrics.size()];
    Long count = null;
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      if (name.equals("key")) {
        for (String part = in.firstMember(); part != null; part = in.nextMember()) {
          key[position(part)] = in.rawValue();
        }
      } else if (name.equals("doc_count")) {
        count = in.longValue();
      } else if (name.length() > 1 && name.charAt(0) == 'm' && Character.isDigit(name.charAt(1))) {
        figures[position(name)] = figure(in, metrics.get(position(name)));
      } else {
        in.skip();
      }
    }
    long documents = in.required(count, "doc_count");
    for (int i = 0; i < figures.length; i++) {
      Column metric = metrics.get(i);
      figures[i] =
          isAsked(metric)
              ? in.required(figures[i], "m" + i)
              : metric.type() == ColumnType.COUNT ? Long.toString(documents) : ABSENT;
    }
    return new Group(List.of(key), documents, List.of(figures));
  }

  /** Whether a metric needs an aggregation of its own. */
  static boolean isAsked(Column metric) {
    return metric.type() != ColumnType.CALCULATED
        && (metric.type() != ColumnType.COUNT || metric.condition() != null);
  }

  private static int position(String name) {
    return Integer.parseInt(name.substring(1));
  }

  private static String figure(JsonIn in, Column metric) {
    if (metric.type() == ColumnType.LATEST) {
      return in.requiredMember("hits", hits -> hits.answers("hits", 1, JsonIn::rawValue).get(0));
    }
    if (metric.condition() == null) {
      return value(in);
    }
    return metric.type() == ColumnType.COUNT
        ? in.requiredMember("doc_count", JsonIn::text)
        : in.requiredMember("passed", Group::value);
  }

  /** The value of a metric, or the only one of a percentiles aggregation. */
  private static String value(JsonIn in) {
    String figure = ABSENT;
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      if (name.equals("values") && in.isObject()) {
        figure = value(in);
      } else if (in.token().isNumeric()) {
        figure = in.text();
      } else {
        in.skip();
      }
    }
    return figure;
  }
}
