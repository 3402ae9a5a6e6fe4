package dev.searchwright.internal.summary.pivot;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.summary.plan.Digests;
import dev.searchwright.internal.summary.plan.Plan;
import dev.searchwright.internal.summary.plan.Timing;
import dev.searchwright.internal.summary.source.Filters;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Who wrote a row, and from what. It is stored in the row, in a member that records do not read.
 *
 * @param recordClass the name of the rows' class
 * @param columns the digest of the groups and metrics
 * @param definition the digest that a checkpoint has too
 * @param basis the digest of the source's indexes and of the retention
 * @param destination the UUID of the index that gave the row's ticket
 */
record Owner(
    String job,
    String recordClass,
    String columns,
    String definition,
    String basis,
    String destination) {
  static final String MEMBER = "_pivot";
  static final int FORMAT = 1;
  static final String FORMAT_PATH = MEMBER + ".format";
  static final String JOB_PATH = MEMBER + ".job";

  private static final List<String> TEXTS =
      List.of("job", "record", "columns", "definition", "basis", "destination");

  static Owner of(
      Plan<?> plan, Class<?> recordClass, List<String> sourceUuids, String destinationUuid) {
    Timing.Retention retention = plan.timing().retention();
    List<@Nullable String> basis = new ArrayList<>(sourceUuids);
    basis.add(retention == null ? null : retention.toString());
    return new Owner(
        plan.id(),
        recordClass.getName(),
        Digests.columns(plan),
        Digests.fingerprint(plan),
        Digests.of(basis),
        destinationUuid);
  }

  /** The mapping that adds the member to a destination. */
  static void mapping(JsonOut out) {
    out.begin().begin("properties").begin(MEMBER).begin("properties");
    out.begin("format").put("type", "integer").end();
    TEXTS.forEach(name -> out.begin(name).put("type", "keyword").end());
    out.begin("ticket").put("type", "long").end();
    out.end().end().end().end();
  }

  /** The member of a row that was calculated under a ticket. */
  String json(long ticket) {
    return Json.text(
        out ->
            out.begin()
                .put("format", FORMAT)
                .put("job", job)
                .put("record", recordClass)
                .put("columns", columns)
                .put("definition", definition)
                .put("basis", basis)
                .put("destination", destination)
                .put("ticket", ticket)
                .end(),
        null);
  }

  /**
   * The ticket in a row's member. One from the index that the row was copied from is before all.
   */
  long ticketIn(Map<String, String> member) {
    return JsonObjects.text(member, "destination").equals(destination)
        ? Long.parseLong(JsonObjects.text(member, "ticket"))
        : -1;
  }

  static Fragment unowned() {
    return Filters.not(Filters.exists(JOB_PATH));
  }

  Fragment ownRows() {
    return is("job", job);
  }

  /** The job's rows that were last calculated before a ticket. */
  Fragment before(long ticket) {
    Fragment since = Filters.range(MEMBER + ".ticket", Options.NONE.with("gte", ticket));
    return Filters.allOf(
        ownRows(), Filters.not(Filters.allOf(is("destination", destination), since)));
  }

  /** The job's rows that were calculated in another way, or from other indexes. */
  Fragment outdated() {
    return Filters.allOf(
        ownRows(), Filters.not(Filters.allOf(is("definition", definition), is("basis", basis))));
  }

  /**
   * Another job's rows with other columns. Jobs of one class may differ for a while, as that
   * changes.
   */
  Fragment ofOtherShape() {
    return Filters.allOf(
        Filters.exists(JOB_PATH),
        Filters.not(Filters.anyOf(ownRows(), is("columns", columns), is("record", recordClass))));
  }

  /** Another job's rows that are the very ones that this job would write. */
  Fragment ofTwin() {
    return Filters.allOf(is("definition", definition), Filters.not(ownRows()));
  }

  private static Fragment is(String name, String value) {
    return Filters.term(MEMBER + "." + name, value);
  }
}
