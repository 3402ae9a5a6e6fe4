package dev.searchwright.internal.bulk;

import dev.searchwright.SearchException;
import dev.searchwright.internal.documents.OtherShards;
import dev.searchwright.internal.documents.OtherShards.Address;
import dev.searchwright.internal.schema.Relation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Refuses the writes of one request that would store a joined document a second time. */
record Newcomers(OtherShards shards, Relation relation) {
  /**
   * Returns the writes to refuse, with the cause.
   *
   * @param items those that may add a document
   * @param present those whose id was found on their own shard
   */
  Map<BulkItem, RuntimeException> check(
      BulkTarget target, List<BulkItem> items, Set<BulkItem> present) {
    String index = target.settings.index();
    items.stream().filter(present::contains).forEach(item -> shards.remember(index, address(item)));
    List<BulkItem> unseen = items.stream().filter(item -> !present.contains(item)).toList();
    Map<String, String> found;
    try {
      found = shards.find(index, relation, unseen.stream().map(Newcomers::address).toList());
    } catch (SearchException e) {
      throw target.connection.withoutSecrets(e);
    }
    Map<BulkItem, RuntimeException> failures = new HashMap<>();
    for (BulkItem item : unseen) {
      String id = address(item).id();
      String stored = found.get(id);
      if (stored != null) {
        boolean creates = item.action.kind == BulkAction.Kind.CREATE;
        failures.put(item, OtherShards.refusal(relation, id, stored, creates));
      }
    }
    return failures;
  }

  private static Address address(BulkItem item) {
    return new Address(
        Objects.requireNonNull(item.action.id), Objects.requireNonNull(item.action.routing));
  }
}
