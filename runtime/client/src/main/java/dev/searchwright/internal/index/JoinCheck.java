package dev.searchwright.internal.index;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.searchwright.SearchException;
import dev.searchwright.internal.dialect.MappingWriter;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Call.Effect;
import dev.searchwright.internal.http.Urls;
import dev.searchwright.internal.index.Difference.Remedy;
import dev.searchwright.internal.schema.Relation;
import dev.searchwright.internal.schema.Target;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Compares the relations of joined classes with those of a live join field, which may have more.
 */
public final class JoinCheck {
  private static final String RELATIONS = "relations";

  private JoinCheck() {}

  static void run(Fit fit, String path, ObjectNode declared, LiveField live) {
    Map<String, String> parents = parents(live.node());
    parents(declared)
        .forEach(
            (child, parent) -> {
              if (parent.equals(parents.get(child))) {
                return;
              }
              boolean isTaken = isTaken(child, parents);
              // The engines do not make a parent of what has only been a child.
              boolean wasLeaf = parents.containsKey(parent) && !parents.containsValue(parent);
              fit.harm(
                  path,
                  child + " as a child of " + parent,
                  "relations " + live.node().path(RELATIONS),
                  isTaken ? Remedy.NONE : wasLeaf ? Remedy.NEW_INDEX : Remedy.IN_PLACE);
              if (!isTaken) {
                ObjectNode relations = live.node().withObjectProperty(RELATIONS);
                List<JsonNode> others = Trees.elements(relations.path(parent));
                relations.putArray(parent).addAll(others).add(child);
              }
            });
  }

  /**
   * Refuses to change an index whose documents would not fit the join afterwards: no mapping can
   * give them a class or a parent.
   */
  public static void requireMendable(Admin admin, Target<?> target) {
    Relation relation = target.root().relation();
    if (relation == null) {
      return;
    }
    String field = relation.field().name();
    JsonNode declared =
        Trees.of(MappingWriter.mapping(relation.family().fields()), admin.dialect())
            .path("properties")
            .path(field);
    ObjectNode mappings = mappings(admin, Urls.single(target));
    for (String index : Trees.names(mappings)) {
      JsonNode live = field(mappings, index, field);
      if (!isJoin(live) && holdsDocuments(admin, index)) {
        // Another process may have added the join before those documents.
        live = field(mappings(admin, index), index, field);
        refuse(
            !isJoin(live),
            index,
            "has documents but no join field named \""
                + field
                + "\", so no search would find them. If its join field has another name, give that in @Join(field = ...). Otherwise load");
      }
      Map<String, String> parents = parents(live);
      JsonNode relations = live.path(RELATIONS);
      parents(declared)
          .forEach(
              (child, parent) ->
                  refuse(
                      !parent.equals(parents.get(child)) && isTaken(child, parents),
                      index,
                      "has the relations "
                          + relations
                          + ", so its \""
                          + child
                          + "\" documents have no \""
                          + parent
                          + "\" as their parent. Correct the names in @Join, or load"));
    }
  }

  private static ObjectNode mappings(Admin admin, String name) {
    return admin.find(Call.of(Effect.READ, "GET", name, "_mapping"));
  }

  private static JsonNode field(JsonNode mappings, String index, String name) {
    return mappings.path(index).path("mappings").path("properties").path(name);
  }

  private static boolean isJoin(JsonNode field) {
    return field.path("type").asText().equals("join");
  }

  private static boolean holdsDocuments(Admin admin, String index) {
    admin.refresh(index);
    return Trees.required(admin.send(Call.of(Effect.READ, "GET", index, "_count")), "/count")
            .asLong()
        > 0;
  }

  private static void refuse(boolean applies, String index, String why) {
    if (applies) {
      throw new SearchException(
          "Nothing was changed. "
              + index
              + " "
              + why
              + " them into a new index, and call switchAlias");
    }
  }

  /** Whether a name has a place in the join already. */
  private static boolean isTaken(String name, Map<String, String> parents) {
    return parents.containsKey(name) || parents.containsValue(name);
  }

  /** The parent of each child. */
  private static Map<String, String> parents(JsonNode joinField) {
    Map<String, String> parents = new LinkedHashMap<>();
    for (String parent : Trees.names(joinField.path(RELATIONS))) {
      Trees.elements(joinField.path(RELATIONS).path(parent))
          .forEach(child -> parents.put(child.asText(), parent));
    }
    return parents;
  }
}
