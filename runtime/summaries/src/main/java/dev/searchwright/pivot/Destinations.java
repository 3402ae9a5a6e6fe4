package dev.searchwright.pivot;

import dev.searchwright.SearchException;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonObjects;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Creates the indexes that runners write, and keeps them apart from the source. */
final class Destinations {
  private Destinations() {}

  /** As the engines do, later parts of a list win, and a part that starts with a minus excludes. */
  static void requireApart(SummaryPlan<?> plan, String written) {
    boolean matches = false;
    for (String part : plan.source.indexName().split(",", -1)) {
      boolean excludes = part.startsWith("-");
      if (part.equals("_all")
          || written.matches(
              Pattern.quote(excludes ? part.substring(1) : part).replace("*", "\\E.*\\Q"))) {
        matches = !excludes;
      }
    }
    if (matches) {
      throw overlap(plan, written);
    }
  }

  /** Creates an index that a job writes unless it exists, and returns its UUID. */
  static String prepare(Sender sender, SummaryPlan<?> plan, String index, Fragment body) {
    requireApart(plan, index);
    Map<String, String> sources = resolve(sender, plan.source.indexName());
    Map<String, String> found = ensure(sender, index, body);
    String name = found.keySet().iterator().next();
    Checks.that(
        found.size() == 1 && !name.startsWith(".ds-"),
        "The destination " + index,
        "is a data stream or has several indexes, in which a row could not be replaced. Name one plain index");
    if (sources.containsKey(name)) {
      throw overlap(plan, name);
    }
    return Objects.requireNonNull(found.get(name));
  }

  /** Refuses a destination that is in use, and lacks a field that the job would have given it. */
  static void requireOwn(Sender sender, SummaryPlan<?> plan, List<String> ownFields) {
    String index =
        sender
            .send(Call.of(Call.Effect.READ, "GET", plan.index, "_mapping"), JsonObjects::of)
            .values()
            .iterator()
            .next();
    Map<String, String> mapping = Json.read(index).requiredMember("mappings", JsonObjects::of);
    Set<String> fields = JsonObjects.of(mapping.getOrDefault("properties", "{}")).keySet();
    if (fields.isEmpty() && !"\"false\"".equals(mapping.get("dynamic"))) {
      return;
    }
    for (String own : ownFields) {
      Checks.that(
          fields.contains(own.split("\\.", -1)[0]),
          "The destination " + plan.index,
          "holds something other than "
              + plan.id
              + ", as it lacks "
              + own
              + ". Choose another index, or delete it");
    }
  }

  /** Creates an index unless it exists, and returns the indexes that its name stands for. */
  private static Map<String, String> ensure(Sender sender, String index, Fragment body) {
    try {
      return resolve(sender, index);
    } catch (SearchException missing) {
      throwUnless(missing, "index_not_found_exception");
    }
    try {
      sender.send(
          Call.of(Call.Effect.IDEMPOTENT, "PUT", index).json(sender.bytes(body)),
          JsonIn::skipObject);
    } catch (SearchException taken) {
      throwUnless(taken, "resource_already_exists_exception");
    }
    return resolve(sender, index);
  }

  static void throwUnless(SearchException failure, String type) {
    if (!failure.type().equals(Optional.of(type))) {
      throw failure;
    }
  }

  /** The UUID of each index behind a name, alias or pattern. */
  private static Map<String, String> resolve(Sender sender, String name) {
    return sender.send(
        Call.of(Call.Effect.READ, "GET", name, "_settings", "index.uuid")
            .param("flat_settings", "true")
            .param("allow_no_indices", "false"),
        in -> JsonObjects.of(in, Destinations::uuid));
  }

  private static String uuid(JsonIn index) {
    return index.requiredMember(
        "settings", settings -> settings.requiredMember("index.uuid", JsonIn::text));
  }

  private static IllegalArgumentException overlap(SummaryPlan<?> plan, String written) {
    return new IllegalArgumentException(
        "The source "
            + plan.source.indexName()
            + " of "
            + plan.id
            + " takes in "
            + written
            + ", which the job writes. Narrow the source, or choose another index");
  }
}
