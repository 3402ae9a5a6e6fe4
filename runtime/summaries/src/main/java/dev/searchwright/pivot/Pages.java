package dev.searchwright.pivot;

import dev.searchwright.SearchException;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.query.Query;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The groups of the documents that pass some filters, fetched a page at a time. */
final class Pages {
  private final Run run;
  private final List<Fragment> filters;
  private final List<SummaryColumn> groups;
  private final List<SummaryColumn> metrics;

  /** The key after which the next page starts: empty before the first, null after the last. */
  private @Nullable String after = "";

  Pages(Run run, List<Fragment> filters, List<SummaryColumn> metrics) {
    this.run = run;
    this.filters = filters;
    this.groups = run.plan.groups();
    this.metrics = metrics;
  }

  /** The next page, which counts as work done; empty when there are no more. */
  List<Group> next() {
    Query<?> query = run.plan.query;
    List<Group> page = fetch(query.isAbsent() ? filters : Lists.plus(filters, Fragment.of(query)));
    run.count(page);
    return page;
  }

  /** For finding changes. It ignores the job's query, as a document may have stopped meeting it. */
  List<Group> nextChanged() {
    return fetch(filters);
  }

  private List<Group> fetch(List<Fragment> conditions) {
    String start = after;
    if (start == null) {
      return List.of();
    }
    run.pace();
    while (true) {
      try {
        return run.aggregate(conditions, out -> composite(out, start), this::read);
      } catch (SearchException e) {
        after = start;
        run.shrinkOrThrow(e);
      }
    }
  }

  private void composite(JsonOut out, String start) {
    out.begin().begin("composite").put("size", run.pageSize).beginArray("sources");
    for (int i = 0; i < groups.size(); i++) {
      out.begin().put("g" + i, groups.get(i)).end();
    }
    out.endArray();
    if (!start.isEmpty()) {
      out.name("after").raw(start);
    }
    out.end().begin("aggs");
    for (int i = 0; i < metrics.size(); i++) {
      if (!metrics.get(i).type.equals("count")) {
        out.put("m" + i, metrics.get(i));
      }
    }
    out.end().end();
  }

  private List<Group> read(JsonIn in) {
    List<Group> found = null;
    String last = null;
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      if (name.equals("buckets")) {
        found = in.list(bucket -> new Group(bucket, groups.size(), metrics));
      } else if (name.equals("after_key")) {
        last = in.rawValue();
      } else {
        in.skip();
      }
    }
    List<Group> page = in.required(found, "buckets");
    after = page.size() < run.pageSize ? null : in.required(last, "after_key");
    return page;
  }
}
