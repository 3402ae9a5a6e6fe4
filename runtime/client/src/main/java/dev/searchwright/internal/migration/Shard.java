package dev.searchwright.internal.migration;

import com.fasterxml.jackson.databind.JsonNode;
import dev.searchwright.SearchException;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Call.Effect;
import dev.searchwright.internal.index.Admin;
import dev.searchwright.internal.index.LiveIndex;
import dev.searchwright.internal.index.Trees;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A primary shard's figures at one moment.
 *
 * @param settled the sequence number up to which each operation is in every copy
 * @param latest the highest sequence number
 * @param pageSize so many documents take a few megabytes, and the index allows them in one page
 */
record Shard(int number, long settled, long latest, int pageSize) {
  static List<Shard> of(Admin admin, LiveIndex index) {
    JsonNode shards =
        admin
            .send(
                Call.of(Effect.READ, "GET", index.name(), "_stats", "docs,store")
                    .param("level", "shards"))
            .path("indices")
            .path(index.name())
            .path("shards");
    return IntStream.range(0, Integer.parseInt(index.setting("index.number_of_shards")))
        .mapToObj(
            number -> {
              JsonNode primary =
                  Trees.elements(shards.path(Integer.toString(number))).stream()
                      .filter(
                          copy ->
                              copy.at("/routing/primary").asBoolean() && copy.hasNonNull("seq_no"))
                      .findAny()
                      .orElseThrow(
                          () ->
                              new SearchException(
                                  "Shard " + number + " of " + index.name() + " is not available"));
              return new Shard(
                  number,
                  Trees.required(primary, "/seq_no/global_checkpoint").asLong(),
                  Trees.required(primary, "/seq_no/max_seq_no").asLong(),
                  pageSize(primary, index));
            })
        .toList();
  }

  private static int pageSize(JsonNode primary, LiveIndex index) {
    long fitting =
        2_000_000
            * primary.at("/docs/count").asLong()
            / Math.max(1, primary.at("/store/size_in_bytes").asLong());
    int allowed = index.settings().get().path("index.max_result_window").asInt(Integer.MAX_VALUE);
    return (int) Math.min(Math.min(2000, allowed), Math.max(50, fitting));
  }
}
