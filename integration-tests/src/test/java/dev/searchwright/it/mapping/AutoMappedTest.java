package dev.searchwright.it.mapping;

import static dev.searchwright.it.mapping.GuessedFields.GUESSED;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.query.Query;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** An index that the engine mapped by itself. */
class AutoMappedTest {

  enum Level {
    LOW,
    @JsonProperty("Very High")
    HIGH
  }

  record Part(String label) {}

  @Document(index = "guessed", name = "Guessed", autoMapped = true)
  record Guessed(
      @Id String id,
      String name,
      Level level,
      int count,
      double share,
      boolean open,
      Instant at,
      List<Part> parts,
      Map<String, String> labels,
      Map<String, Integer> counts) {}

  private static final Guessed FOX =
      new Guessed(
          "a",
          "Red Fox",
          Level.HIGH,
          3,
          0.1,
          true,
          Instant.parse("2020-02-03T04:05:06Z"),
          List.of(new Part("Left Paw")),
          Map.of("den", "Old Oak"),
          Map.of("cubs", 7));

  private record Mapped(Loaded<Guessed> loaded) {
    static Mapped by(Engine engine) {
      Loaded<Guessed> loaded =
          new Loaded<>(engine.client(), GUESSED.index(engine.newIndexName("guessed")));
      loaded.putRaw(
          engine,
          "a",
          """
          {"id":"a","name":"Red Fox","level":"Very High","count":3,"share":0.1,"open":true,
           "at":"2020-02-03T04:05:06Z","parts":[{"label":"Left Paw"}],
           "labels":{"den":"Old Oak"},"counts":{"cubs":7}}""");
      return new Mapped(loaded);
    }
  }

  private static Loaded<Guessed> guessed(Engine engine) {
    return engine.once(Mapped.class, () -> Mapped.by(engine)).loaded;
  }

  @EngineTest
  void theIndexVerifies(Engine engine) {
    assertThat(engine.client().verify(guessed(engine).index())).isEmpty();
  }

  @EngineTest
  void documentsReadBack(Engine engine) {
    assertThat(guessed(engine).get("a")).isEqualTo(FOX);
  }

  @EngineTest
  void anEnumsKeywordGivesItsConstants(Engine engine) {
    assertThat(guessed(engine).keys(GUESSED.level.keyword)).containsExactly(Level.HIGH);
  }

  @Nested
  @ParameterizedClass
  @MethodSource("queries")
  class FindsTheFox {
    @Parameter Query<Guessed> query;

    static List<Query<Guessed>> queries() {
      return List.of(
          GUESSED.name.match("fox"),
          GUESSED.name.keyword.eq("Red Fox"),
          GUESSED.level.keyword.eq(Level.HIGH),
          GUESSED.share.eq(0.1),
          GUESSED.at.eq(FOX.at),
          GUESSED.parts.label.keyword.eq("Left Paw"),
          GUESSED.labels.key("den").match("oak"),
          GUESSED.labels.key("den").keyword.eq("Old Oak"),
          GUESSED.counts.key("cubs").gt(5));
    }

    @EngineTest
    void onTheEngine(Engine engine) {
      assertThat(guessed(engine).ids(query)).containsExactly("a");
    }
  }
}
