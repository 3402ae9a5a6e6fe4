package dev.searchwright.internal.index;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.searchwright.SearchException;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Call.Effect;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Changes to aliases that the engine makes in one step, or not at all. */
public final class Aliases {
  private final ObjectNode body = Trees.object();
  private final ArrayNode actions = body.putArray("actions");

  /** Gives an index an alias, with the filter, routing and flags as the engine reports them. */
  public Aliases add(String index, String alias, JsonNode properties) {
    action("add", index).put("alias", alias).setAll(Trees.copy(properties));
    return this;
  }

  /** Takes an alias away. Unless the index has it, none of the changes is made. */
  public Aliases remove(String index, String alias) {
    action("remove", index).put("alias", alias).put("must_exist", true);
    return this;
  }

  public Aliases deleteIndex(String index) {
    action("remove_index", index);
    return this;
  }

  public void apply(Admin admin, Effect effect) {
    admin.change(Call.of(effect, "POST", "_aliases"), body);
  }

  private ObjectNode action(String type, String index) {
    return actions.addObject().putObject(type).put("index", index);
  }

  /** The indexes that have an alias, with its properties in each. */
  public static Map<String, JsonNode> holders(Admin admin, String alias) {
    Map<String, JsonNode> holders = new TreeMap<>();
    admin
        .find(Call.of(Effect.READ, "GET", "_alias", alias))
        .properties()
        .forEach(
            index -> {
              JsonNode properties = index.getValue().path("aliases").get(alias);
              if (properties != null) {
                holders.put(index.getKey(), properties);
              }
            });
    return holders;
  }

  /** The aliases of one index by name; none if there is no such index. */
  public static ObjectNode of(Admin admin, String index) {
    return Trees.copy(
        admin.find(Call.of(Effect.READ, "GET", index, "_alias")).path(index).path("aliases"));
  }

  /** Points an alias at one index alone, with the properties that it has now. */
  public static void point(Admin admin, String alias, String index) {
    Map<String, JsonNode> holders = holders(admin, alias);
    Aliases change = new Aliases();
    // The pattern takes in an index that got the alias just now, and the names take in hidden ones.
    Stream.concat(Stream.of("*"), holders.keySet().stream())
        .forEach(
            holder -> change.action("remove", holder).put("alias", alias).put("must_exist", false));
    change.add(index, alias, carried(alias, index, holders)).apply(admin, Effect.IDEMPOTENT);
  }

  private static ObjectNode carried(String alias, String index, Map<String, JsonNode> holders) {
    Collection<JsonNode> models =
        holders.containsKey(index) ? List.of(holders.get(index)) : holders.values();
    Set<ObjectNode> views = new HashSet<>();
    models.forEach(properties -> views.add(Trees.copy(properties).without("is_write_index")));
    if (views.size() > 1) {
      throw new SearchException(
          "The alias "
              + alias
              + " was not switched, as its filter or routing differs between its indexes: "
              + holders
              + ". Give "
              + index
              + " the alias with the right ones first");
    }
    ObjectNode carried = views.stream().findAny().orElseGet(Trees::object);
    holders.values().stream()
        .filter(properties -> properties.hasNonNull("is_write_index"))
        .map(properties -> properties.path("is_write_index").asBoolean())
        .reduce(Boolean::logicalOr)
        .ifPresent(writes -> carried.put("is_write_index", writes));
    return carried;
  }
}
