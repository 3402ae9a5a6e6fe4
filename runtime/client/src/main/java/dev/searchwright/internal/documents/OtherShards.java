package dev.searchwright.internal.documents;

import dev.searchwright.ConflictException;
import dev.searchwright.SearchException;
import dev.searchwright.internal.binding.JoinSource;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Call.Effect;
import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.Relation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Finds a joined document that is already stored under another routing, where a write would leave
 * it as a second document with the same id. Safe across threads.
 *
 * <p>Only a search reaches every shard, and it sees the index as of its last refresh. So this also
 * remembers where the client has written lately, and reads each find by id to see whether it is
 * still there.
 */
public final class OtherShards {
  private static final int REMEMBERED = 10_000;
  private static final int IDS_IN_A_SEARCH = 1000;
  private static final int HITS_IN_A_SEARCH = 100;

  /** Leave only to write, and no index yet. */
  private static final Set<Integer> UNSEARCHABLE = Set.of(403, 404);

  /** Where a write goes. */
  public record Address(String id, String routing) {}

  private record Key(String index, String id) {}

  private final Sender sender;

  /** The routings of the latest writes, the oldest first. */
  private final Map<Key, String> recent = new LinkedHashMap<>();

  public OtherShards(Sender sender) {
    this.sender = sender;
  }

  /**
   * For writes that may add a document, the routing of each id that is stored under another. The
   * rest are taken to go ahead.
   */
  public Map<String, String> find(String index, Relation relation, List<Address> writes) {
    Set<Address> suspects = new LinkedHashSet<>();
    for (int from = 0; from < writes.size(); from += IDS_IN_A_SEARCH) {
      List<Address> part = writes.subList(from, Math.min(writes.size(), from + IDS_IN_A_SEARCH));
      suspects.addAll(searchAll(index, relation, part));
    }
    synchronized (recent) {
      for (Address write : writes) {
        String routing = recent.get(new Key(index, write.id));
        if (routing != null) {
          suspects.add(new Address(write.id, routing));
        }
      }
    }
    writes.forEach(suspects::remove);
    Map<String, String> found = stillStored(index, relation, List.copyOf(suspects));
    writes.stream()
        .filter(write -> !found.containsKey(write.id))
        .forEach(write -> remember(index, write));
    return found;
  }

  /** Notes a write that needs no check, as its id is on its own shard or is the engine's choice. */
  public void remember(String index, Address write) {
    Key key = new Key(index, write.id);
    synchronized (recent) {
      recent.remove(key);
      recent.put(key, write.routing);
      if (recent.size() > REMEMBERED) {
        recent.remove(recent.keySet().iterator().next());
      }
    }
  }

  /** The failure of a write whose id was found. For one that only creates, it is a conflict. */
  public static SearchException refusal(
      Relation relation, String id, String stored, boolean createOnly) {
    String message =
        ("Nothing was written to %s \"%s\", as it is already stored with the routing \"%s\","
                + " and would then be there twice. To move it, first delete it with that routing")
            .formatted(relation, id, stored);
    return createOnly
        ? new ConflictException(message, "version_conflict_engine_exception", null)
        : new SearchException(message);
  }

  private List<Address> searchAll(String index, Relation relation, List<Address> writes) {
    Set<String> open = new LinkedHashSet<>();
    writes.forEach(write -> open.add(write.id));
    List<Address> all = new ArrayList<>();
    while (!open.isEmpty()) {
      List<Address> hits = search(index, relation, open);
      all.addAll(hits);
      int before = open.size();
      hits.forEach(hit -> open.remove(hit.id));
      if (hits.size() < HITS_IN_A_SEARCH || open.size() == before) {
        break;
      }
    }
    return all;
  }

  private List<Address> search(String index, Relation relation, Collection<String> ids) {
    Options own = Options.NONE.with(relation.field().name(), relation.name());
    Options asked = Options.NONE.with("values", Fragment.array(ids, Fragment::of));
    Fragment both =
        Fragment.array(List.of(JsonObjects.object("ids", asked), JsonObjects.object("term", own)));
    Options body =
        Options.NONE
            .with("query", JsonObjects.object("bool", JsonObjects.object("filter", both)))
            .with("size", HITS_IN_A_SEARCH)
            .with("track_total_hits", false)
            .with("_source", false);
    Call call =
        Call.of(Effect.READ, "POST", index, "_search")
            .param("allow_partial_search_results", "false")
            .json(sender.bytes(body));
    try {
      Map<String, String> reply = sender.send(call, JsonObjects::of);
      String hits = JsonObjects.of(reply.getOrDefault("hits", "{}")).getOrDefault("hits", "[]");
      return Json.read(hits).list(hit -> address(JsonObjects.of(hit)));
    } catch (SearchException e) {
      if (UNSEARCHABLE.contains(e.status())) {
        return List.of();
      }
      throw e;
    }
  }

  private static Address address(Map<String, String> hit) {
    String id = JsonObjects.text(hit, "_id");
    return new Address(id, hit.containsKey("_routing") ? JsonObjects.text(hit, "_routing") : id);
  }

  private Map<String, String> stillStored(String index, Relation relation, List<Address> suspects) {
    Function<Address, Fragment> named =
        suspect ->
            Options.NONE
                .with("_id", suspect.id)
                .with("routing", suspect.routing)
                .append("_source", Fragment.of(relation.field().name()));
    List<Map<String, String>> stored = StoredDocuments.fetch(sender, index, suspects, named);
    Map<String, String> found = new HashMap<>();
    for (int i = 0; i < stored.size(); i++) {
      String source = StoredDocuments.source(stored.get(i));
      if (source != null && JoinSource.of(relation, source).foreignName().isEmpty()) {
        found.put(suspects.get(i).id, suspects.get(i).routing);
      }
    }
    return found;
  }
}
