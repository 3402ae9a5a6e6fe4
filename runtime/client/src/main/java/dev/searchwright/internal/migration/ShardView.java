package dev.searchwright.internal.migration;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.searchwright.Dialect;
import dev.searchwright.internal.dialect.PointInTimeApi;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Call.Effect;
import dev.searchwright.internal.http.Interrupts;
import dev.searchwright.internal.index.Admin;
import dev.searchwright.internal.index.LiveIndex;
import dev.searchwright.internal.index.Trees;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.search.Completeness;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** One shard as it was at one moment. Each write in a shard has a sequence number of its own. */
final class ShardView implements AutoCloseable {
  private static final String KEEP_ALIVE = "10m";

  final Shard shard;
  private final Admin admin;
  private final PointInTimeApi api;
  private final boolean asksForVectors;
  private String id;

  ShardView(Admin admin, LiveIndex index, Shard shard) {
    this.admin = admin;
    this.shard = shard;
    this.api = PointInTimeApi.of(admin.dialect());
    this.asksForVectors =
        admin.dialect() == Dialect.ELASTICSEARCH
            && index.mappings().findValuesAsText("type").stream()
                .anyMatch(type -> type.contains("_vector"));
    Call open =
        Call.of(
                Effect.READ,
                "POST",
                Stream.concat(Stream.of(index.name()), api.path().stream()).toArray(String[]::new))
            .params(api.openParameters(false));
    this.id =
        admin
            .sender()
            .send(
                open.param("keep_alive", KEEP_ALIVE)
                    .param(
                        "preference",
                        "_shards:" + shard.number() + (replicasLag(index) ? "|_primary" : "")),
                in -> in.requiredMember(api.idMember(), JsonIn::text));
  }

  /**
   * Where OpenSearch copies segments rather than operations, a refresh does not bring the replicas
   * up to date.
   */
  static boolean replicasLag(LiveIndex index) {
    return index.setting("index.replication.type").equalsIgnoreCase("segment");
  }

  /** The documents whose sequence numbers are from one to another, with both ends. */
  static ObjectNode between(long first, long last) {
    ObjectNode query = Trees.object();
    query.putObject("range").putObject("_seq_no").put("gte", first).put("lte", last);
    return query;
  }

  /** The documents that were written after a sequence number. */
  static ObjectNode after(long sequence) {
    return between(sequence + 1, Long.MAX_VALUE - 1);
  }

  long count() {
    return search(
        Trees.object().put("size", 0).put("track_total_hits", true),
        "hits",
        in -> Trees.required(Trees.read(in), "/total/value").asLong());
  }

  /** The number of matches in each span of sequence numbers, by the span's start. */
  Map<Long, Long> histogram(JsonNode query, long width) {
    ObjectNode body =
        Trees.object().put("size", 0).put("track_total_hits", false).set("query", query);
    body.putObject("aggs")
        .putObject("spans")
        .putObject("histogram")
        .put("field", "_seq_no")
        .put("interval", width)
        .put("min_doc_count", 1);
    Map<Long, Long> counts = new TreeMap<>();
    search(body, "aggregations", in -> Trees.required(Trees.read(in), "/spans/buckets"))
        .forEach(
            bucket -> counts.put(bucket.path("key").asLong(), bucket.path("doc_count").asLong()));
    return counts;
  }

  /** Hands over each match, a page at a time. */
  void read(JsonNode query, boolean withSource, Consumer<List<Stored>> pages) {
    int size = shard.pageSize();
    ObjectNode body =
        Trees.object()
            .put("size", size)
            .put("track_total_hits", false)
            .put("seq_no_primary_term", true)
            .put("_source", withSource)
            .set("query", query);
    body.putArray("sort").add("_doc");
    if (withSource && asksForVectors) {
      body.putObject("_source").put("exclude_vectors", false);
    }
    List<Stored> page;
    do {
      page = search(body, "hits", in -> in.requiredMember("hits", hits -> hits.list(Stored::read)));
      if (!page.isEmpty()) {
        pages.accept(page);
        body.set("search_after", Trees.read(Json.read(page.get(page.size() - 1).sort())));
      }
    } while (page.size() == size);
  }

  private <T> T search(ObjectNode body, String member, Function<JsonIn, T> decoder) {
    body.putObject("pit").put("id", id).put("keep_alive", KEEP_ALIVE);
    Call call =
        Call.of(Effect.READ, "POST", "_search").param("allow_partial_search_results", "false");
    return admin
        .sender()
        .send(
            admin.with(call, body),
            in -> {
              Completeness completeness = new Completeness();
              T result = null;
              for (String name = in.firstMember(); name != null; name = in.nextMember()) {
                if (name.equals(member)) {
                  result = decoder.apply(in);
                } else if (name.equals("pit_id")) {
                  id = in.text();
                } else {
                  completeness.read(name, in);
                }
              }
              completeness.require("shard " + shard.number());
              return in.required(result, member);
            });
  }

  /** Never fails: a view that cannot be released expires by itself. */
  @Override
  public void close() {
    Call call = Call.of(Effect.READ, "DELETE", api.path().toArray(String[]::new));
    Steps.tryTo(
        "release a view",
        () ->
            Interrupts.despite(
                () ->
                    admin.send(call.json(admin.sender().bytes(Fragment.of(api.releaseBody(id)))))));
  }
}
