package dev.searchwright.pivot;

import dev.searchwright.internal.json.JsonIn;
import java.util.List;

/** One bucket of a composite aggregation. Its parts are JSON values, as the engine gave them. */
final class Group {
  /** A part for each group column. */
  final List<String> key;

  final long count;

  /** A value for each metric column. */
  final List<String> figures;

  /** Keys and metrics are named by a letter and their position. A count needs no aggregation. */
  Group(JsonIn in, int groups, List<SummaryColumn> metrics) {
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
      } else if (name.matches("m\\d+")) {
        figures[position(name)] = figure(in);
      } else {
        in.skip();
      }
    }
    long documents = in.required(count, "doc_count");
    for (int i = 0; i < figures.length; i++) {
      figures[i] =
          metrics.get(i).type.equals("count")
              ? Long.toString(documents)
              : in.required(figures[i], "m" + i);
    }
    this.key = List.of(key);
    this.count = documents;
    this.figures = List.of(figures);
  }

  private static int position(String name) {
    return Integer.parseInt(name.substring(1));
  }

  /** The value of a metric, or the only one of a percentiles aggregation. */
  private static String figure(JsonIn in) {
    String figure = "null";
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      if (name.equals("values") && in.isObject()) {
        figure = figure(in);
      } else if (in.token().isNumeric()) {
        figure = in.text();
      } else {
        in.skip();
      }
    }
    return figure;
  }
}
