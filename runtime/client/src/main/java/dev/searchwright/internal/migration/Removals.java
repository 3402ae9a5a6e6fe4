package dev.searchwright.internal.migration;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.index.Trees;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Finds the documents that one view of a shard has and a later one lacks, as they were deleted or
 * replaced.
 *
 * <p>No engine lists deletions. But settled sequence numbers only ever vanish, so a span of them
 * has lost a document exactly if its count has fallen. Narrowing those spans takes a few requests,
 * where comparing ids would take the whole shard.
 */
record Removals(ShardView before, ShardView after) {
  private static final int FAN_OUT = 32;
  private static final int SPANS_AT_ONCE = 200;

  /** Hands over those up to a sequence number that was settled in the first view. */
  void find(long settled, Consumer<List<Stored>> pages) {
    long width = FAN_OUT;
    while (width <= settled) {
      width *= FAN_OUT;
    }
    narrow(settled < 0 ? List.of() : List.of(0L), width, settled, pages);
  }

  private void narrow(List<Long> starts, long width, long settled, Consumer<List<Stored>> pages) {
    for (int from = 0; from < starts.size(); from += SPANS_AT_ONCE) {
      ObjectNode query = Trees.object();
      query
          .putObject("bool")
          .putArray("should")
          .addAll(
              Lists.map(
                  starts.subList(from, Math.min(starts.size(), from + SPANS_AT_ONCE)),
                  start -> ShardView.between(start, Math.min(settled, start + width - 1))));
      if (width == 1) {
        before.read(query, false, pages);
      } else {
        Map<Long, Long> left = after.histogram(query, width / FAN_OUT);
        List<Long> fallen =
            before.histogram(query, width / FAN_OUT).entrySet().stream()
                .filter(span -> !span.getValue().equals(left.get(span.getKey())))
                .map(Map.Entry::getKey)
                .toList();
        narrow(fallen, width / FAN_OUT, settled, pages);
      }
    }
  }
}
