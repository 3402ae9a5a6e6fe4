package dev.searchwright.it.mapping;

import static dev.searchwright.it.mapping.RegionFields.REGION;
import static dev.searchwright.it.mapping.SpotFields.SPOT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.SearchAsYouType;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.value.GeoPoint;
import dev.searchwright.value.GeoShape;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

class GeoMappingTest {

  record Owner(String name) {}

  @Document(index = "spots", name = "Spot")
  record Spot(GeoPoint at, List<GeoPoint> route, List<String> tags, List<Owner> owners) {}

  @Document(index = "regions", name = "Region")
  record Region(@Id String id, GeoShape area, @SearchAsYouType String name) {}

  /** Stores JSON under an id of its own, and reads it. */
  private static Spot read(Engine engine, String json) {
    Loaded<Spot> spots = Loaded.shared(engine, SPOT, List.of());
    String id = UUID.randomUUID().toString();
    spots.putRaw(engine, id, json);
    return spots.get(id);
  }

  @EngineTest
  void aLoneValueIsReadWhereAListIsDeclared(Engine engine) {
    assertThat(read(engine, "{\"tags\":\"one\",\"owners\":{\"name\":\"n\"}}"))
        .isEqualTo(new Spot(null, null, List.of("one"), List.of(new Owner("n"))));
  }

  @Nested
  @ParameterizedClass
  @ValueSource(
      strings = {
        "{\"lat\":41.12,\"lon\":-71.34}",
        "{\"lat\":\"41.12\",\"lon\":\"-71.34\"}",
        "\"41.12, -71.34\"",
        "[-71.34,41.12]",
        "\"drm3btev3e86\"",
        "\"POINT (-71.34 41.12)\"",
        "{\"type\":\"Point\",\"coordinates\":[-71.34,41.12]}"
      })
  class EachFormOfAPoint {
    @Parameter String form;

    @EngineTest
    void isRead(Engine engine) {
      assertIsThePoint(read(engine, "{\"at\":" + form + "}").at);
    }

    @EngineTest
    void isReadAsAListOfOne(Engine engine) {
      assertThat(read(engine, "{\"route\":" + form + "}").route)
          .singleElement()
          .satisfies(this::assertIsThePoint);
    }

    @EngineTest
    void isReadInAList(Engine engine) {
      assertThat(read(engine, "{\"route\":[" + form + "," + form + "]}").route)
          .hasSize(2)
          .allSatisfy(this::assertIsThePoint);
    }

    private void assertIsThePoint(GeoPoint point) {
      assertThat(point.lat()).isCloseTo(41.12, within(1e-6));
      assertThat(point.lon()).isCloseTo(-71.34, within(1e-6));
    }
  }

  @Nested
  @NotOn(
      value = EngineKind.ELASTICSEARCH,
      because = "its slim build lacks geo_shape and search_as_you_type")
  class Shapes {
    private static final GeoPoint A = new GeoPoint(1, 0);
    private static final GeoPoint B = new GeoPoint(0, 1);
    private static final List<Region> REGIONS =
        Stream.of(
                GeoShape.point(A),
                GeoShape.line(List.of(A, B)),
                GeoShape.polygon(List.of(A, new GeoPoint(0, 0), B)),
                GeoShape.box(A, B),
                GeoShape.geoJson("{\"type\":\"MultiPoint\",\"coordinates\":[[2,2],[3,3]]}"),
                GeoShape.wkt("POINT (1 1)"))
            .map(shape -> new Region(Integer.toString(shape.hashCode()), shape, "quick fox"))
            .toList();

    private static Loaded<Region> regions(Engine engine) {
      return Loaded.shared(engine, REGION, REGIONS);
    }

    @EngineTest
    void theIndexVerifies(Engine engine) {
      assertThat(engine.client().verify(regions(engine).index())).isEmpty();
    }

    @EngineTest
    void documentsReadBack(Engine engine) {
      assertThat(REGIONS).map(region -> regions(engine).get(region.id)).isEqualTo(REGIONS);
    }

    @EngineTest
    void allAreIndexed(Engine engine) {
      assertThat(regions(engine).ids(REGION.area.exists().and(REGION.name.match("fox"))))
          .hasSize(6);
    }
  }
}
