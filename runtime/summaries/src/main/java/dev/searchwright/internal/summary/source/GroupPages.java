package dev.searchwright.internal.summary.source;

import dev.searchwright.SearchException;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.summary.plan.Column;
import dev.searchwright.internal.summary.plan.ColumnType;
import dev.searchwright.query.Query;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The groups of the documents that pass some filters, fetched a page at a time in key order. */
public final class GroupPages {
  private final Run run;
  private final List<Fragment> filters;
  private final List<Column> groups;
  private final List<Column> metrics;

  /** The key after which the current page started; empty for the first. */
  private String start = "";

  /** The same for the next page; null after the last. */
  private @Nullable String after;

  private GroupPages(
      Run run, List<Fragment> filters, List<Column> groups, List<Column> metrics, String after) {
    this.run = run;
    this.filters = filters;
    this.groups = groups;
    this.metrics = metrics;
    this.after = after;
  }

  /** The groups of the documents that meet the job's query too. */
  public static GroupPages of(Run run, List<Fragment> filters, List<Column> metrics) {
    return new GroupPages(run, withQuery(run, filters), run.plan().groups(), metrics, "");
  }

  /** A group for each of a rollup's intervals in which some documents pass a filter. */
  public static GroupPages intervals(Run run, Fragment documents) {
    return new GroupPages(
        run, withQuery(run, List.of(documents)), List.of(run.plan().time()), List.of(), "");
  }

  /** For finding changes. It ignores the job's query, as a document may have stopped meeting it. */
  public static GroupPages touchedBy(Run run, Fragment documents) {
    return new GroupPages(run, List.of(documents), run.plan().groups(), List.of(), "");
  }

  /**
   * Calculates some groups of the current page again. It also gives others, which may lack
   * documents.
   */
  public GroupPages around(List<Group> some, List<Column> figures) {
    return new GroupPages(
        run, withQuery(run, KeyFilters.around(groups, some)), groups, figures, start);
  }

  /** Those of some groups of the current page that have no documents any more. */
  public List<Group> vanished(List<Group> some) {
    Map<List<String>, Group> unseen = new LinkedHashMap<>();
    some.forEach(group -> unseen.put(group.key(), group));
    GroupPages again = around(some, List.of());
    while (!unseen.isEmpty() && again.hasNext()) {
      again.next().forEach(group -> unseen.remove(group.key()));
    }
    return List.copyOf(unseen.values());
  }

  private static List<Fragment> withQuery(Run run, List<Fragment> filters) {
    Query<?> query = run.plan().query();
    return query.isAbsent() ? filters : Lists.plus(filters, run.plan().sent(query));
  }

  /** False once the last page is known to have been fetched. */
  public boolean hasNext() {
    return after != null;
  }

  /** The next page; empty when there are no more. */
  public List<Group> next() {
    if (after == null) {
      return List.of();
    }
    start = after;
    run.pace();
    while (true) {
      try {
        return run.aggregate(filters, composite(), this::read);
      } catch (SearchException e) {
        after = start;
        run.shrinkOrThrow(e);
      }
    }
  }

  private Fragment composite() {
    Fragment sources = GroupSources.of(run.plan(), groups);
    return out -> {
      out.begin().begin("composite").put("size", run.pageSize()).put("sources", sources);
      if (!start.isEmpty()) {
        out.name("after").raw(start);
      }
      out.end().begin("aggs");
      for (int i = 0; i < metrics.size(); i++) {
        if (Group.isAsked(metrics.get(i))) {
          metric(metrics.get(i), out.name("m" + i));
        }
      }
      out.end().end();
    };
  }

  private void metric(Column metric, JsonOut out) {
    Query<?> condition = metric.condition();
    if (condition == null) {
      out.value(metric);
      return;
    }
    out.begin().put("filter", run.plan().sent(condition));
    if (metric.type() != ColumnType.COUNT) {
      out.begin("aggs").put("passed", metric).end();
    }
    out.end();
  }

  private List<Group> read(JsonIn in) {
    List<Group> found = null;
    String last = null;
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      if (name.equals("buckets")) {
        found = in.list(bucket -> Group.read(bucket, groups.size(), metrics));
      } else if (name.equals("after_key")) {
        last = in.rawValue();
      } else {
        in.skip();
      }
    }
    List<Group> page = in.required(found, "buckets");
    after = page.size() < run.pageSize() ? null : in.required(last, "after_key");
    return page;
  }
}
