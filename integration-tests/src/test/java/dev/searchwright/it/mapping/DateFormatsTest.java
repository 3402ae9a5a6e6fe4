package dev.searchwright.it.mapping;

import static dev.searchwright.it.mapping.FormatsFields.FORMATS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.searchwright.annotation.DateTime;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.query.Query;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

class DateFormatsTest {

  @Document(index = "formats", name = "Formats")
  record Formats(
      @Id String id,
      @DateTime(format = "epoch_second") Instant seconds,
      @DateTime(format = "epoch_millis") Optional<Instant> millis,
      @DateTime(format = "yyyy-MM-dd HH:mm:ss||basic_date||epoch_millis") List<Instant> several,
      @DateTime(format = "d MMMM yyyy") LocalDate words,
      @DateTime(format = "date_time") OffsetDateTime named,
      @JsonFormat(pattern = "dd/MM/yyyy HH:mm") OffsetDateTime byJackson) {}

  private static final OffsetDateTime EXACT = OffsetDateTime.parse("2019-12-30T04:05:06.007+02:00");
  private static final Instant SECOND = Instant.parse("2019-12-30T02:05:06Z");
  private static final OffsetDateTime MINUTE = OffsetDateTime.parse("2019-12-30T02:05Z");
  private static final Formats WRITTEN =
      new Formats(
          "a",
          SECOND,
          Optional.of(EXACT.toInstant()),
          List.of(SECOND),
          EXACT.toLocalDate(),
          EXACT,
          EXACT);

  private static Loaded<Formats> formats(Engine engine) {
    return Loaded.shared(engine, FORMATS, List.of(WRITTEN));
  }

  @EngineTest
  void theIndexVerifies(Engine engine) {
    assertThat(engine.client().verify(formats(engine).index())).isEmpty();
  }

  @EngineTest
  void datesAreWrittenInTheFirstFormat(Engine engine) {
    assertThat(engine.call("GET", "/" + formats(engine).index() + "/_source/a", null))
        .hasToString(
            "{\"id\":\"a\",\"seconds\":1577671506,\"millis\":1577671506007,\"several\":[\"2019-12-30 02:05:06\"],\"words\":\"30 December 2019\","
                + "\"named\":\"2019-12-30T04:05:06.007+02:00\",\"byJackson\":\"30/12/2019 02:05\"}");
  }

  @EngineTest
  void datesReadBackAsPreciseAsTheirFormat(Engine engine) {
    assertThat(formats(engine).get("a"))
        .isEqualTo(
            new Formats(
                "a", SECOND, WRITTEN.millis, WRITTEN.several, WRITTEN.words, EXACT, MINUTE));
  }

  @EngineTest
  void aBoundIsMorePreciseThanTheFormat(Engine engine) {
    assertThat(formats(engine).ids(FORMATS.several.gte(SECOND.plusMillis(1)))).isEmpty();
  }

  @EngineTest
  void datesAreReadInAnyFormatOfTheirField(Engine engine) {
    try (Loaded<Formats> loaded = Loaded.of(engine, FORMATS, List.of())) {
      loaded.putRaw(
          engine, "a", "{\"several\":[\"20200203\",1580702706007],\"seconds\":\"1580702706.5\"}");
      assertThat(loaded.get("a").several)
          .containsExactly(
              Instant.parse("2020-02-03T00:00:00Z"), Instant.parse("2020-02-03T04:05:06.007Z"));
      assertThat(loaded.ids(FORMATS.seconds.eq(loaded.get("a").seconds))).containsExactly("a");
    }
  }

  @Nested
  @ParameterizedClass
  @MethodSource("queries")
  class FindsIt {
    @Parameter Query<Formats> query;

    static List<Query<Formats>> queries() {
      return List.of(
          FORMATS.seconds.eq(SECOND),
          FORMATS.millis.eq(EXACT.toInstant()),
          FORMATS.several.lt(SECOND.plusMillis(1)),
          FORMATS.words.eq(WRITTEN.words),
          FORMATS.named.eq(EXACT),
          FORMATS.byJackson.eq(MINUTE));
    }

    @EngineTest
    void onTheEngine(Engine engine) {
      assertThat(formats(engine).ids(query)).containsExactly("a");
    }
  }
}
