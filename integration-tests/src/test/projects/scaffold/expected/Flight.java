package app;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Dynamic;
import dev.searchwright.annotation.FieldAlias;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Keyword;
import dev.searchwright.annotation.Mapping;
import dev.searchwright.annotation.Nested;
import dev.searchwright.annotation.Open;
import dev.searchwright.annotation.Text;
import dev.searchwright.value.GeoPoint;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** A document of {@code flights}. */
@Document(index = "flights", dynamic = Dynamic.TRUE, settings = "flight-settings.json")
@FieldAlias(name = "@timestamp", path = "departure")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Flight(
    @Id @JsonProperty("FlightNum") String flightNum,
    Instant departure,
    @Open @Mapping(dynamic = Dynamic.FALSE) Map<String, Object> extras,
    @Nested List<Leg> legs,
    Float price,
    @Text(keyword = true, analyzer = "folded") String remarks,
    @Keyword(ignoreAbove = 64) List<String> tags) {

  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Leg(@JsonProperty("arrival_point") GeoPoint arrivalPoint, Integer minutes) {}
}
