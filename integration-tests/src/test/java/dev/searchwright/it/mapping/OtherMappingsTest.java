package dev.searchwright.it.mapping;

import static dev.searchwright.it.mapping.HostFields.HOST;
import static dev.searchwright.it.mapping.OfferFields.OFFER;
import static dev.searchwright.it.mapping.RegionFields.REGION;
import static dev.searchwright.it.mapping.SpotFields.SPOT;
import static dev.searchwright.it.mapping.VectorsFields.VECTORS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import dev.searchwright.Dialect;
import dev.searchwright.annotation.DateTime;
import dev.searchwright.annotation.DenseVector;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Dynamic;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Ip;
import dev.searchwright.annotation.Mapping;
import dev.searchwright.annotation.SearchAsYouType;
import dev.searchwright.annotation.Similarity;
import dev.searchwright.client.SearchClient;
import dev.searchwright.client.Transport;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.query.Query;
import dev.searchwright.value.GeoPoint;
import dev.searchwright.value.GeoShape;
import dev.searchwright.value.Mismatch;
import dev.searchwright.value.Range;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OtherMappingsTest {
  @Document(index = "hosts", name = "Host")
  static class Host {
    @Id public String id;
    public InetAddress address;
    @Ip public String gateway;
    public byte[] key;
    public Map<String, String> labels;

    @Mapping(enabled = false)
    public Duration uptime;

    @Mapping(dynamic = Dynamic.FALSE)
    public Owner owner;
  }

  record Owner(String name) {}

  @Document(index = "offers", name = "Offer")
  record Offer(
      @Id String id,
      Range<Integer> ages,
      Range<Long> sizes,
      Range<Float> weights,
      Range<Double> prices,
      @DateTime(format = "dd/MM/yyyy") Range<LocalDate> valid,
      Range<Instant> shown,
      Range<InetAddress> network) {}

  @Document(index = "spots", name = "Spot")
  record Spot(GeoPoint at, List<GeoPoint> route, List<String> tags, List<Owner> owners) {}

  @Document(index = "regions", name = "Region")
  record Region(@Id String id, GeoShape area, @SearchAsYouType String name) {}

  @Document(index = "vectors", name = "Vectors")
  record Vectors(
      @Id String id,
      @DenseVector(dimensions = 2, similarity = Similarity.L2_NORM) List<Float> embedding) {}

  private static InetAddress ip(int last) throws UnknownHostException {
    return InetAddress.getByAddress(new byte[] {(byte) 192, 0, 2, (byte) last});
  }

  @EngineTest
  void addressesBinaryMapsAndStoredValues(Engine engine) throws UnknownHostException {
    Host host = new Host();
    host.id = "a";
    host.address = ip(9);
    host.gateway = "2001:db8::1";
    host.key = new byte[] {1, -1};
    host.labels = Map.of("zone", "Eu West", "tier", "web");
    host.uptime = Duration.ofMinutes(90);
    Host empty = new Host();
    empty.id = "b";

    try (Loaded<Host> hosts = Loaded.of(engine, HOST, List.of(host, empty))) {
      assertThat(hosts.get("a")).usingRecursiveComparison().isEqualTo(host);
      assertThat(
              List.<Query<Host>>of(
                  HOST.address.eq(ip(9)),
                  HOST.address.lt(ip(10)),
                  HOST.address.inSubnet(ip(0), 24),
                  HOST.gateway.eq("2001:0db8:0:0:0:0:0:1"),
                  HOST.labels.key("zone").eq("Eu West"),
                  HOST.labels.key("tier").in("db", "web"),
                  HOST.labels.key("tier").exists(),
                  HOST.labels.exists()))
          .allSatisfy(query -> assertThat(hosts.ids(query)).as("%s", query).containsExactly("a"));
      assertThat(
              List.<Query<Host>>of(
                  HOST.address.inSubnet(ip(0), 29),
                  HOST.labels.key("zone").eq("web"),
                  HOST.labels.key("other").exists()))
          .allSatisfy(query -> assertThat(hosts.ids(query)).as("%s", query).isEmpty());
      assertThat(hosts.keys(HOST.address)).containsExactly(ip(9));
      assertThat(hosts.client().verify(hosts.index())).isEmpty();
    }
  }

  @Test
  void aHostNameIsNoAddress() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> HOST.gateway.eq("localhost"))
        .withMessage("gateway: \"localhost\" is not an IP address");
  }

  @EngineTest
  void unknownMembersAreRefusedUnlessTheObjectAllowsThem(Engine engine) {
    try (Loaded<Host> hosts = Loaded.of(engine, HOST, List.of())) {
      hosts.putRaw(engine, "a", "{\"owner\":{\"name\":\"n\",\"extra\":1}}");

      assertThat(hosts.get("a").owner).isEqualTo(new Owner("n"));
      assertThatIllegalStateException()
          .isThrownBy(() -> hosts.putRaw(engine, "b", "{\"extra\":1}"))
          .withMessageContaining("strict_dynamic_mapping_exception");
    }
  }

  @EngineTest
  void rangesOfEveryType(Engine engine) throws UnknownHostException {
    LocalDate june = LocalDate.of(2021, 6, 1);
    Offer offer =
        new Offer(
            "a",
            Range.halfOpen(18, 65),
            Range.gt(5L),
            Range.lte(2.5f),
            Range.between(1.0, 2.0),
            Range.between(june, june.plusDays(9)),
            Range.gte(Instant.EPOCH),
            Range.between(ip(1), ip(9)));

    try (Loaded<Offer> offers = Loaded.of(engine, OFFER, List.of(offer))) {
      assertThat(offers.get("a")).isEqualTo(offer);
      assertThat(
              List.<Query<Offer>>of(
                  OFFER.ages.contains(18),
                  OFFER.ages.encloses(Range.between(20, 64)),
                  OFFER.ages.within(Range.gte(18)),
                  OFFER.sizes.contains(6L),
                  OFFER.weights.intersects(Range.gte(2.5f)),
                  OFFER.prices.contains(2.0),
                  OFFER.valid.contains(june.plusDays(9)),
                  OFFER.shown.contains(Instant.EPOCH),
                  OFFER.network.contains(ip(5))))
          .allSatisfy(query -> assertThat(offers.ids(query)).as("%s", query).containsExactly("a"));
      assertThat(
              List.<Query<Offer>>of(
                  OFFER.ages.contains(65),
                  OFFER.ages.encloses(Range.between(20, 65)),
                  OFFER.ages.within(Range.gt(18)),
                  OFFER.sizes.contains(5L),
                  OFFER.valid.contains(june.plusDays(10)),
                  OFFER.network.contains(ip(10))))
          .allSatisfy(query -> assertThat(offers.ids(query)).as("%s", query).isEmpty());
      assertThat(offers.client().verify(offers.index())).isEmpty();
      offers.putRaw(engine, "b", "{\"network\":\"192.0.2.8/29\"}");
      assertThat(offers.get("b").network).isEqualTo(Range.between(ip(8), ip(15)));
    }
  }

  @EngineTest
  void pointsAreReadInEveryFormThatTheEngineTakes(Engine engine) {
    List<String> forms =
        List.of(
            "{\"lat\":41.12,\"lon\":-71.34}",
            "{\"lat\":\"41.12\",\"lon\":\"-71.34\"}",
            "\"41.12, -71.34\"",
            "[-71.34,41.12]",
            "\"drm3btev3e86\"",
            "\"POINT (-71.34 41.12)\"",
            "{\"type\":\"Point\",\"coordinates\":[-71.34,41.12]}");

    try (Loaded<Spot> spots = Loaded.of(engine, SPOT, List.of())) {
      for (String form : forms) {
        spots.putRaw(engine, "a", "{\"at\":" + form + ",\"route\":" + form + "}");
        spots.putRaw(engine, "b", "{\"route\":[" + form + "," + form + "]}");

        assertThat(
                Stream.of(List.of(spots.get("a").at), spots.get("a").route, spots.get("b").route)
                    .flatMap(List::stream))
            .as(form)
            .hasSize(4)
            .allSatisfy(
                point -> {
                  assertThat(point.lat()).isCloseTo(41.12, within(1e-6));
                  assertThat(point.lon()).isCloseTo(-71.34, within(1e-6));
                });
      }
    }
  }

  @EngineTest
  void aLoneValueIsReadWhereAListIsDeclared(Engine engine) {
    try (Loaded<Spot> spots = Loaded.of(engine, SPOT, List.of())) {
      spots.putRaw(engine, "a", "{\"tags\":\"one\",\"owners\":{\"name\":\"n\"}}");

      assertThat(spots.get("a"))
          .isEqualTo(new Spot(null, null, List.of("one"), List.of(new Owner("n"))));
    }
  }

  @EngineTest
  @NotOn(
      value = EngineKind.ELASTICSEARCH,
      because = "its slim build lacks geo_shape and search_as_you_type")
  void shapesAndSearchAsYouType(Engine engine) {
    GeoPoint a = new GeoPoint(1, 0);
    GeoPoint b = new GeoPoint(0, 1);
    List<Region> regions =
        Stream.of(
                GeoShape.point(a),
                GeoShape.line(List.of(a, b)),
                GeoShape.polygon(List.of(a, new GeoPoint(0, 0), b)),
                GeoShape.box(a, b),
                GeoShape.geoJson("{\"type\":\"MultiPoint\",\"coordinates\":[[2,2],[3,3]]}"),
                GeoShape.wkt("POINT (1 1)"))
            .map(shape -> new Region(Integer.toString(shape.hashCode()), shape, "quick fox"))
            .toList();

    try (Loaded<Region> loaded = Loaded.of(engine, REGION, regions)) {
      assertThat(regions).allSatisfy(region -> assertThat(loaded.get(region.id)).isEqualTo(region));
      assertThat(loaded.ids(REGION.area.exists().and(REGION.name.match("fox")))).hasSize(6);
      assertThat(loaded.client().verify(loaded.index())).isEmpty();
    }
  }

  @EngineTest
  @NotOn(
      value = {EngineKind.OPENSEARCH_2, EngineKind.OPENSEARCH_3},
      because = "they lack the k-NN plugin")
  void denseVectors(Engine engine) {
    Vectors vectors = new Vectors("a", List.of(0.5f, 1f));

    try (Loaded<Vectors> loaded =
        Loaded.of(engine, VECTORS, List.of(vectors, new Vectors("b", null)))) {
      assertThat(loaded.get("a")).isEqualTo(vectors);
      assertThat(loaded.ids(VECTORS.embedding.exists())).containsExactly("a");
      assertThat(loaded.client().verify(loaded.index())).isEmpty();
    }
  }

  /** No test engine has OpenSearch's k-NN plugin, so its reply is written out here. */
  @Test
  void verifyComparesOpenSearchsSpaceType() {
    assertThat(verifyVectors("\"method\":{\"space_type\":\"l2\"}")).isEmpty();
    assertThat(verifyVectors("\"method\":{\"name\":\"hnsw\"}")).isEmpty();
    for (String space : List.of("\"method\":{\"space_type\":\"l1\"}", "\"space_type\":\"l1\"")) {
      assertThat(verifyVectors(space))
          .singleElement()
          .asString()
          .contains("space_type l2", "space_type l1");
    }
  }

  private static List<Mismatch> verifyVectors(String space) {
    byte[] mapping =
        """
        {"vectors":{"mappings":{"properties":{
          "id":{"type":"keyword"},"embedding":{"type":"knn_vector","dimension":2,%s}}}}}
        """
            .formatted(space)
            .getBytes(StandardCharsets.UTF_8);
    try (SearchClient client =
        SearchClient.builder(URI.create("http://replay.invalid"))
            .dialect(Dialect.OPENSEARCH)
            .transport(request -> new Transport.Response(200, Map.of(), mapping))
            .build()) {
      return client.verify(VECTORS);
    }
  }

  @Test
  void openSearchGetsItsOwnVectorMapping() {
    assertThat(VECTORS.mappingJson(Dialect.OPENSEARCH))
        .contains(
            "\"index.knn\":true",
            "{\"type\":\"knn_vector\",\"dimension\":2,\"method\":{\"name\":\"hnsw\",\"engine\":\"lucene\",\"space_type\":\"l2\"}}");
  }
}
