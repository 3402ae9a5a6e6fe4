package dev.searchwright.it.mapping;

import static dev.searchwright.it.mapping.SampleFields.SAMPLE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Mapping;
import dev.searchwright.annotation.Text;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import java.util.List;

class ParametersTest {
  @Document(
      index = "samples",
      name = "Sample",
      parameters = "{'date_detection': false, '_meta': {'owner': 'ops'}}")
  record Sample(
      @Id String id,
      @Mapping(ignoreMalformed = true) Integer count,
      @Text @Mapping(parameters = "{'norms': false, 'index_options': 'freqs'}") String note,
      @Mapping(parameters = "{'type': 'date', 'format': 'week_date'}") String week) {}

  private static final Sample FIRST = new Sample("a", 3, "Some words", "2024-W05-3");

  private static Loaded<Sample> samples(Engine engine) {
    return Loaded.shared(engine, SAMPLE, List.of(FIRST));
  }

  @EngineTest
  void theIndexVerifies(Engine engine) {
    assertThat(engine.client().verify(samples(engine).index())).isEmpty();
  }

  @EngineTest
  void documentsReadBack(Engine engine) {
    assertThat(samples(engine).get("a")).isEqualTo(FIRST);
  }

  @EngineTest
  void theRootGetsItsParameters(Engine engine) {
    assertThat(samples(engine).mapping(engine, "/_meta/owner").asText()).isEqualTo("ops");
  }

  @EngineTest
  void aFieldGetsItsParameters(Engine engine) {
    assertThat(samples(engine).mapping(engine, "/properties/note/index_options").asText())
        .isEqualTo("freqs");
  }

  @EngineTest
  void aWholeMappingIsPassedThrough(Engine engine) {
    assertThat(samples(engine).mapping(engine, "/properties/week"))
        .hasToString("{\"type\":\"date\",\"format\":\"week_date\"}");
  }

  @EngineTest
  void textWithoutPositionsMatchesWords(Engine engine) {
    assertThat(samples(engine).ids(SAMPLE.note.match("words"))).containsExactly("a");
  }

  @EngineTest
  void aMalformedValueIsStoredButNotIndexed(Engine engine) {
    Loaded<Sample> samples = new Loaded<>(engine.client(), engine.load(SAMPLE, List.of(FIRST)));
    samples.putRaw(engine, "b", "{\"id\":\"b\",\"count\":\"many\"}");
    assertThat(samples.ids(SAMPLE.count.missing())).containsExactly("b");
  }
}
