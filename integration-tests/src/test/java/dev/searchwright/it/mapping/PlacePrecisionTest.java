package dev.searchwright.it.mapping;

import static dev.searchwright.it.mapping.VenueFields.VENUE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.annotation.Completion;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.GeoContext;
import dev.searchwright.annotation.Id;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.value.GeoPoint;
import java.util.List;

class PlacePrecisionTest {
  @Document(index = "venues", name = "Venue")
  record Venue(
      @Id String id,
      GeoPoint at,
      @Completion(
              places = {
                @GeoContext(name = "near", from = "at", distance = "5km"),
                @GeoContext(name = "door", from = "at", distance = "2.5m"),
                @GeoContext(name = "street", from = "at", distance = "300m"),
                @GeoContext(name = "region", from = "at", distance = "100mi")
              })
          String name) {}

  private static Loaded<Venue> venues(Engine engine) {
    return Loaded.shared(
        engine, VENUE, List.of(new Venue("a", new GeoPoint(41.12, -71.34), "Lighthouse")));
  }

  @EngineTest
  void aDistanceGivesThePrecisionThatTheEngineChooses(Engine engine) {
    Loaded<Venue> byEngine =
        new Loaded<>(engine.client(), VENUE.index(engine.newIndexName("venues")));
    engine.call(
        "PUT",
        "/" + byEngine.index(),
        """
        {"mappings":{"properties":{"name":{"type":"completion","contexts":[
          {"name":"a","type":"geo","precision":"5km"},{"name":"b","type":"geo","precision":"2.5m"},
          {"name":"c","type":"geo","precision":"300m"},{"name":"d","type":"geo","precision":"100mi"}]}}}}""");
    assertThat(precisions(engine, venues(engine)))
        .hasSize(4)
        .isEqualTo(precisions(engine, byEngine));
  }

  private static List<String> precisions(Engine engine, Loaded<Venue> index) {
    return index.mapping(engine, "/properties/name/contexts").findValuesAsText("precision");
  }

  @EngineTest
  void aGeohashCanBeThePlace(Engine engine) {
    var near = VENUE.name.complete("li", VENUE.name.near("drm3btev3e86"));
    assertThat(
            engine
                .client()
                .search(venues(engine).index().search().suggest(near))
                .get(near)
                .options())
        .hasSize(1);
  }
}
