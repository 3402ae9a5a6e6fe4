package dev.searchwright.it.query;

import static dev.searchwright.it.query.UnseenKeysTestTripFields.TRIP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Open;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.query.Sort;
import dev.searchwright.value.Distance;
import dev.searchwright.value.GeoPoint;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A key of an open map that no document has yet, so that the index has no field for it. */
class UnseenKeysTest {
  @Document(index = "trips")
  public record Trip(@Id String id, @Open Map<String, GeoPoint> stops) {}

  @EngineTest
  void placesUnderItMatchNothingAndAreFarAway(Engine engine) {
    Shelf<Trip> shelf =
        Shelf.of(engine, TRIP, List.of(new Trip("a", Map.of("start", Shelf.PARIS))));
    var end = TRIP.stops.key("end");

    shelf.finds("", end.withinDistance(Shelf.PARIS, Distance.ofKilometers(5)));
    shelf.finds("", end.withinBox(Shelf.AMSTERDAM, Shelf.TOKYO));
    Sort<Trip> nearest = end.nearestTo(Shelf.PARIS);
    assertThat(shelf.run(search -> search.sort(nearest)).hits())
        .map(hit -> hit.distance(nearest))
        .containsExactly(Optional.empty());
  }
}
