package dev.searchwright.it.faults;

import static dev.searchwright.it.faults.SheetFields.SHEET;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.searchwright.aggregation.RootAggregation;
import dev.searchwright.annotation.DateTime;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Ip;
import dev.searchwright.annotation.Mapping;
import dev.searchwright.annotation.Nested;
import dev.searchwright.hit.Hit;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.host.Io;
import dev.searchwright.search.Index;
import dev.searchwright.search.Search;
import dev.searchwright.value.GeoPoint;
import java.time.Instant;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The document of these tests. */
@Document(index = "sheets")
record Sheet(
    @Id Integer id,
    String cat,
    String tag,
    Long amount,
    List<Long> counts,
    List<Double> marks,
    List<Boolean> flags,
    Instant day,
    List<Instant> days,
    @DateTime(nanos = true) Instant tick,
    @Mapping(index = false) Long unindexed,
    @Ip String address,
    GeoPoint place,
    @Nested List<Line> lines) {

  record Line(String kind, Double price, Instant sent, @Nested List<Note> notes) {}

  record Note(Integer stars) {}

  /** A document whose index has no nested path. */
  @Document(index = "slips", name = "Slip")
  record Slip(@Id int id, Long amount) {}

  /**
   * An index of these documents, whose ids are their positions. Their JSON has single quotes, and
   * no outer braces.
   */
  static Index<Sheet> load(Engine engine, String... members) {
    return load(engine, 1, List.of(members));
  }

  static Index<Sheet> load(Engine engine, int shards, int count, IntFunction<String> members) {
    return load(engine, shards, IntStream.range(0, count).mapToObj(members).toList());
  }

  private static Index<Sheet> load(Engine engine, int shards, List<String> members) {
    Index<Sheet> index = SHEET.index(engine.newIndexName("faults"));
    ObjectNode body =
        Io.get(
            () ->
                new ObjectMapper()
                    .readValue(SHEET.mappingJson(engine.client().dialect()), ObjectNode.class));
    body.putObject("settings").put("number_of_shards", shards).put("refresh_interval", -1);
    engine.call("PUT", index.indexName(), body.toString());
    StringBuilder lines = new StringBuilder();
    for (int id = 0; id < members.size(); id++) {
      String own = members.get(id);
      lines.append(
          "{'index':{'_id':%d}}\n{'id':%d%s}\n".formatted(id, id, own.isEmpty() ? "" : "," + own));
    }
    assertThat(
            engine
                .call(
                    "POST",
                    index.indexName() + "/_bulk?refresh",
                    lines.toString().replace('\'', '"'))
                .path("errors")
                .asBoolean())
        .isFalse();
    return index;
  }

  /** The result of one aggregation over a whole index. */
  static <R> R aggregate(Engine engine, Index<Sheet> index, RootAggregation<Sheet, R> aggregation) {
    return engine.client().search(index.search().size(0).aggregate(aggregation)).get(aggregation);
  }

  static List<Integer> ids(Engine engine, Search<Sheet> search) {
    return ids(engine.client().search(search).hits());
  }

  static List<Integer> ids(List<Hit<Sheet>> hits) {
    return hits.stream().map(hit -> hit.document().id()).toList();
  }
}
