package dev.searchwright.it.mapping;

import static dev.searchwright.it.mapping.MachineFields.MACHINE;
import static dev.searchwright.it.mapping.VectorsFields.VECTORS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.searchwright.annotation.DenseVector;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Dynamic;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Ip;
import dev.searchwright.annotation.Mapping;
import dev.searchwright.annotation.Similarity;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.it.host.Io;
import dev.searchwright.query.Query;
import java.net.InetAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Addresses, binary data, flattened maps and values that are only stored. */
class OtherMappingsTest {

  @Document(index = "machines", name = "Machine")
  record Machine(
      @Id String id,
      InetAddress address,
      @Ip String gateway,
      @SuppressWarnings("ArrayRecordComponent") byte[] key,
      Map<String, String> labels,
      @Mapping(enabled = false) Duration uptime,
      @Mapping(dynamic = Dynamic.FALSE) Owner owner) {}

  record Owner(String name) {}

  @Document(index = "vectors", name = "Vectors")
  record Vectors(
      @Id String id,
      @DenseVector(dimensions = 2, similarity = Similarity.L2_NORM) List<Float> embedding) {}

  private static final Machine FULL =
      new Machine(
          "a",
          ip(9),
          "2001:db8::1",
          new byte[] {1, -1},
          Map.of("zone", "Eu West", "tier", "web"),
          Duration.ofMinutes(90),
          null);

  /** An address that is set aside for examples. */
  static InetAddress ip(int last) {
    return Io.get(() -> InetAddress.getByAddress(new byte[] {(byte) 192, 0, 2, (byte) last}));
  }

  private static Loaded<Machine> machines(Engine engine) {
    return Loaded.shared(
        engine, MACHINE, List.of(FULL, new Machine("b", null, null, null, null, null, null)));
  }

  @EngineTest
  void theIndexVerifies(Engine engine) {
    assertThat(engine.client().verify(machines(engine).index())).isEmpty();
  }

  @EngineTest
  void documentsReadBack(Engine engine) {
    assertThat(machines(engine).get("a")).usingRecursiveComparison().isEqualTo(FULL);
  }

  @EngineTest
  void addressesAreBucketKeys(Engine engine) {
    assertThat(machines(engine).keys(MACHINE.address)).containsExactly(ip(9));
  }

  @EngineTest
  @NotOn(
      value = {EngineKind.OPENSEARCH_2, EngineKind.OPENSEARCH_3},
      because = "they lack the k-NN plugin")
  void aListOfFloatsIsADenseVector(Engine engine) {
    Vectors vectors = new Vectors("a", List.of(0.5f, 1f));
    try (Loaded<Vectors> loaded =
        Loaded.of(engine, VECTORS, List.of(vectors, new Vectors("b", null)))) {
      assertThat(loaded.get("a")).isEqualTo(vectors);
      assertThat(loaded.ids(VECTORS.embedding.exists())).containsExactly("a");
      assertThat(loaded.client().verify(loaded.index())).isEmpty();
    }
  }

  @EngineTest
  void anUnknownMemberIsRefused(Engine engine) {
    assertThatThrownBy(() -> machines(engine).putRaw(engine, "c", "{\"extra\":1}"))
        .hasMessageContaining("strict_dynamic_mapping_exception");
  }

  @EngineTest
  void anObjectMayAllowUnknownMembers(Engine engine) {
    try (Loaded<Machine> machines = Loaded.of(engine, MACHINE, List.of())) {
      machines.putRaw(engine, "a", "{\"owner\":{\"name\":\"n\",\"extra\":1}}");
      assertThat(machines.get("a").owner).isEqualTo(new Owner("n"));
    }
  }

  @Nested
  @ParameterizedClass
  @MethodSource("queries")
  class FindsTheFullOne {
    @Parameter Query<Machine> query;

    static List<Query<Machine>> queries() {
      return List.of(
          MACHINE.address.eq(ip(9)),
          MACHINE.address.lt(ip(10)),
          MACHINE.address.inSubnet(ip(0), 24),
          MACHINE.gateway.eq("2001:0db8:0:0:0:0:0:1"),
          MACHINE.labels.key("zone").eq("Eu West"),
          MACHINE.labels.key("tier").in("db", "web"),
          MACHINE.labels.key("tier").exists(),
          MACHINE.labels.exists());
    }

    @EngineTest
    void onTheEngine(Engine engine) {
      assertThat(machines(engine).ids(query)).containsExactly("a");
    }
  }

  @Nested
  @ParameterizedClass
  @MethodSource("queries")
  class FindsNothing {
    @Parameter Query<Machine> query;

    static List<Query<Machine>> queries() {
      return List.of(
          MACHINE.address.inSubnet(ip(0), 29),
          MACHINE.labels.key("zone").eq("web"),
          MACHINE.labels.key("other").exists());
    }

    @EngineTest
    void onTheEngine(Engine engine) {
      assertThat(machines(engine).ids(query)).isEmpty();
    }
  }
}
