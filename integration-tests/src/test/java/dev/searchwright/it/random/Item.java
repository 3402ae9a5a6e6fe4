package dev.searchwright.it.random;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.searchwright.annotation.DateTime;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Ip;
import dev.searchwright.annotation.Mapping;
import dev.searchwright.annotation.Nested;
import dev.searchwright.annotation.Text;
import dev.searchwright.value.GeoPoint;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** The document of the random tests. No two items, parts or pieces are equal. */
@Document(index = "items")
record Item(
    @Id String id,
    String cat,
    List<String> tags,
    @Text String text,
    Integer rank,
    List<Long> marks,
    Double price,
    List<Double> weights,
    Float ratio,
    Boolean flag,
    Instant day,
    List<Instant> visits,
    @DateTime(nanos = true) Instant tick,
    @DateTime(nanos = true) List<Instant> ticks,
    @Mapping(index = false) Long unindexed,
    List<Long> serials,
    @Ip String address,
    GeoPoint place,
    @Nested List<Part> parts) {

  /** {@link Corpus} maps these as rank features or as a sparse vector, whichever the engine has. */
  @JsonProperty(access = JsonProperty.Access.READ_ONLY)
  @Mapping(enabled = false)
  public Map<String, Integer> signals() {
    int number = Integer.parseInt(id.substring(1));
    return number % 4 == 0
        ? Map.of()
        : number % 3 == 0 ? Map.of("a", 1 + number % 5) : Map.of("a", 2, "b", 1 + number % 7);
  }

  record Part(
      String key,
      String kind,
      List<String> labels,
      Integer amount,
      List<Long> sizes,
      Double cost,
      @DateTime(nanos = true) Instant made,
      Long serial,
      GeoPoint origin,
      @Nested List<Piece> pieces) {}

  record Piece(String key, String code, Integer grade) {}
}
