package dev.searchwright.internal.summary.store;

import dev.searchwright.SearchException;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.summary.plan.IndexPatterns;
import dev.searchwright.internal.summary.plan.Plan;
import dev.searchwright.internal.summary.source.Requests;
import dev.searchwright.internal.summary.source.SourceCheck;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Creates the indexes that a job writes, and keeps them apart from its source. */
public final class Destinations {
  private static final Options UNINDEXED =
      Options.NONE.with("mappings", Options.NONE.with("dynamic", false));

  private final Sender sender;
  private final Plan<?> plan;

  /** The UUID of each index of the source, by its name. */
  private final Map<String, String> sources;

  /** Looks the source up, and refuses one that the job cannot read. */
  public Destinations(Sender sender, Plan<?> plan) {
    this.sender = sender;
    this.plan = plan;
    IndexPatterns.requireApart(plan, plan.index());
    this.sources = Requests.resolve(sender, plan.sourceName());
    SourceCheck.run(sender, plan);
  }

  /** The UUIDs of the source's indexes, sorted. */
  public List<String> sources() {
    return sources.values().stream().sorted().toList();
  }

  /** Creates the destination unless it exists, and returns its UUID. */
  public String prepare(Fragment body) {
    return prepare(plan.index(), body);
  }

  /** Creates the index of checkpoints unless it exists. */
  public void prepareCheckpoints(String index, String destinationUuid) {
    String uuid;
    try {
      // One node is then enough for the index to be healthy.
      uuid =
          prepare(
              index,
              Fragment.of(
                  UNINDEXED.with("settings", Options.NONE.with("auto_expand_replicas", "0-1"))));
    } catch (SearchException e) {
      // A serverless cluster places its replicas itself.
      Requests.throwUnless(e, "illegal_argument_exception");
      uuid = prepare(index, Fragment.of(UNINDEXED));
    }
    Checks.that(
        !uuid.equals(destinationUuid),
        "The checkpoint index " + index,
        "is the destination of " + plan.id() + ": choose another");
  }

  private String prepare(String index, Fragment body) {
    IndexPatterns.requireApart(plan, index);
    Map<String, String> found = ensure(index, body);
    String name = found.keySet().iterator().next();
    Checks.that(
        found.size() == 1 && !name.startsWith(".ds-"),
        "The destination " + index,
        "is a data stream or has several indexes, in which a row could not be replaced. Name one plain index");
    if (sources.containsKey(name)) {
      throw IndexPatterns.overlap(plan, name);
    }
    return Objects.requireNonNull(found.get(name));
  }

  /**
   * Returns the destination's top fields. Refuses one that is in use, and lacks a field that the
   * job would have given it.
   */
  public Set<String> requireOwn(List<String> ownPaths) {
    String index =
        sender
            .send(Call.of(Call.Effect.READ, "GET", plan.index(), "_mapping"), JsonObjects::of)
            .values()
            .iterator()
            .next();
    Map<String, String> mapping = Json.read(index).requiredMember("mappings", JsonObjects::of);
    Set<String> fields = JsonObjects.of(mapping.getOrDefault("properties", "{}")).keySet();
    boolean isBlank = fields.isEmpty() && !"\"false\"".equals(mapping.get("dynamic"));
    for (String own : ownPaths) {
      Checks.that(
          isBlank || fields.contains(top(own)),
          "The destination " + plan.index(),
          "holds something other than "
              + plan.id()
              + ", as it lacks "
              + own
              + ". Choose another index, or delete it");
    }
    return fields;
  }

  /** The first step of a path. */
  public static String top(String path) {
    return path.split("\\.", -1)[0];
  }

  /** Adds fields to the destination. */
  public void extend(Fragment mapping) {
    sender.send(
        Call.of(Call.Effect.IDEMPOTENT, "PUT", plan.index(), "_mapping")
            .json(sender.bytes(mapping)),
        JsonIn::skipObject);
  }

  /** Creates an index unless it exists, and returns the indexes that its name stands for. */
  private Map<String, String> ensure(String index, Fragment body) {
    try {
      return Requests.resolve(sender, index);
    } catch (SearchException missing) {
      Requests.throwUnless(missing, "index_not_found_exception");
    }
    try {
      sender.send(
          Call.of(Call.Effect.IDEMPOTENT, "PUT", index).json(sender.bytes(body)),
          JsonIn::skipObject);
    } catch (SearchException taken) {
      Requests.throwUnless(taken, "resource_already_exists_exception");
    }
    return Requests.resolve(sender, index);
  }
}
