package dev.searchwright.internal.summary.pivot;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.summary.source.Filters;
import dev.searchwright.internal.summary.source.Requests;
import dev.searchwright.internal.summary.source.Run;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Looks at whose rows a destination has, before a job writes to it. */
final class Tenants {
  private final Run run;
  private final Owner owner;

  /** The first job, and the number of rows, of each kind that the destination has. */
  private final Map<Kind, Found> found = new EnumMap<>(Kind.class);

  private enum Kind {
    LATER_FORMAT,
    OTHER_SHAPE,
    TWIN,
    STRANGE,
    OUTDATED
  }

  private record Found(long rows, String job) {}

  /** The strange rows are those without an owner that the job cannot have written. */
  Tenants(Run run, Owner owner, Fragment strange) {
    this.run = run;
    this.owner = owner;
    Map<Kind, Fragment> filters =
        new EnumMap<>(
            Map.of(
                Kind.LATER_FORMAT,
                    Filters.range(Owner.FORMAT_PATH, Options.NONE.with("gt", Owner.FORMAT)),
                Kind.OTHER_SHAPE, owner.ofOtherShape(),
                Kind.TWIN, owner.ofTwin(),
                Kind.STRANGE, Filters.allOf(Owner.unowned(), strange),
                Kind.OUTDATED, owner.outdated()));
    Options jobs =
        Options.NONE.with(
            "jobs",
            Options.NONE.with("terms", Options.NONE.with("field", Owner.JOB_PATH).with("size", 1)));
    Options aggregations = Options.NONE;
    for (Map.Entry<Kind, Fragment> each : filters.entrySet()) {
      aggregations =
          aggregations.with(
              each.getKey().name(),
              Options.NONE.with("filter", each.getValue()).with("aggs", jobs));
    }
    run.refresh();
    Requests.aggregate(
            run.sender(),
            run.plan().index(),
            Filters.anyOf(List.copyOf(filters.values())),
            aggregations,
            in -> JsonObjects.of(in, JsonObjects::of))
        .forEach(this::note);
  }

  private void note(String kind, Map<String, String> bucket) {
    long rows = Long.parseLong(JsonObjects.text(bucket, "doc_count"));
    if (rows > 0) {
      List<String> jobs =
          Json.read(bucket.getOrDefault("jobs", "{}"))
              .requiredMember(
                  "buckets", in -> in.list(job -> job.requiredMember("key", JsonIn::text)));
      found.put(Kind.valueOf(kind), new Found(rows, String.join("", jobs)));
    }
  }

  /** Whether some of the job's rows need a full pass. */
  boolean hasOutdated() {
    return found.containsKey(Kind.OUTDATED);
  }

  /**
   * Refuses a destination in which the job's rows would mix with others that mean something else.
   */
  void requireRoom(Set<String> otherFields) {
    refuse(
        Kind.LATER_FORMAT,
        job -> "in a later format than this version of Searchwright knows. Upgrade Searchwright");
    refuse(
        Kind.OTHER_SHAPE,
        job ->
            "of the job "
                + job
                + ", whose groups or metrics differ. Choose another index, or delete it");
    refuse(
        Kind.TWIN,
        job ->
            "of the job "
                + job
                + ", which has the same source and conditions, so each would be there twice. Keep that id, or choose another index");
    refuse(
        Kind.STRANGE,
        job ->
            "that it did not write"
                + (otherFields.isEmpty() ? "" : ", with the fields " + otherFields)
                + ". Choose another index, or call removeUnowned() on the runner to replace them");
  }

  private void refuse(Kind kind, UnaryOperator<String> complaint) {
    Found rows = found.get(kind);
    if (rows != null) {
      throw new IllegalStateException(
          owner.job()
              + " cannot write to "
              + run.plan().index()
              + ", which holds "
              + rows.rows()
              + (rows.rows() == 1 ? " row " : " rows ")
              + complaint.apply(rows.job()));
    }
  }
}
