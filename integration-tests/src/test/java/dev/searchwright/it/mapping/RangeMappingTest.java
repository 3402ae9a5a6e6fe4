package dev.searchwright.it.mapping;

import static dev.searchwright.it.mapping.OfferFields.OFFER;
import static dev.searchwright.it.mapping.OtherMappingsTest.ip;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.annotation.DateTime;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.query.Query;
import dev.searchwright.value.Range;
import java.net.InetAddress;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

class RangeMappingTest {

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

  private static final LocalDate JUNE = LocalDate.of(2021, 6, 1);
  private static final Offer STORED =
      new Offer(
          "a",
          Range.halfOpen(18, 65),
          Range.gt(5L),
          Range.lte(2.5f),
          Range.between(1.0, 2.0),
          Range.between(JUNE, JUNE.plusDays(9)),
          Range.gte(Instant.EPOCH),
          Range.between(ip(1), ip(9)));

  private static Loaded<Offer> offers(Engine engine) {
    return Loaded.shared(engine, OFFER, List.of(STORED));
  }

  @EngineTest
  void theIndexVerifies(Engine engine) {
    assertThat(engine.client().verify(offers(engine).index())).isEmpty();
  }

  @EngineTest
  void documentsReadBack(Engine engine) {
    assertThat(offers(engine).get("a")).isEqualTo(STORED);
  }

  @EngineTest
  void aSubnetIsReadAsItsRange(Engine engine) {
    try (Loaded<Offer> offers = Loaded.of(engine, OFFER, List.of())) {
      offers.putRaw(engine, "b", "{\"network\":\"192.0.2.8/29\"}");
      assertThat(offers.get("b").network).isEqualTo(Range.between(ip(8), ip(15)));
    }
  }

  @Nested
  @ParameterizedClass
  @MethodSource("queries")
  class FindsIt {
    @Parameter Query<Offer> query;

    static List<Query<Offer>> queries() {
      return List.of(
          OFFER.ages.contains(18),
          OFFER.ages.encloses(Range.between(20, 64)),
          OFFER.ages.within(Range.gte(18)),
          OFFER.sizes.contains(6L),
          OFFER.weights.intersects(Range.gte(2.5f)),
          OFFER.prices.contains(2.0),
          OFFER.valid.contains(JUNE.plusDays(9)),
          OFFER.shown.contains(Instant.EPOCH),
          OFFER.network.contains(ip(5)));
    }

    @EngineTest
    void onTheEngine(Engine engine) {
      assertThat(offers(engine).ids(query)).containsExactly("a");
    }
  }

  @Nested
  @ParameterizedClass
  @MethodSource("queries")
  class FindsNothing {
    @Parameter Query<Offer> query;

    static List<Query<Offer>> queries() {
      return List.of(
          OFFER.ages.contains(65),
          OFFER.ages.encloses(Range.between(20, 65)),
          OFFER.ages.within(Range.gt(18)),
          OFFER.sizes.contains(5L),
          OFFER.valid.contains(JUNE.plusDays(10)),
          OFFER.network.contains(ip(10)));
    }

    @EngineTest
    void onTheEngine(Engine engine) {
      assertThat(offers(engine).ids(query)).isEmpty();
    }
  }
}
