package dev.searchwright.it.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import org.junit.jupiter.api.Test;

/** The inputs on which a fuzzer has met an exception other than the documented one. */
class FuzzFindingsTest {
  @Test
  void theSampleReplyHasEveryPart() {
    assertThat(ReplyFuzzer.readers(ReplyFuzzer.SAMPLE.getBytes(UTF_8)))
        .hasSize(20)
        .allSatisfy(reader -> assertThat(reader.get()).isNotNull());
  }

  @Test
  void eachFuzzerTakesItsSamples() {
    Samples.OF.forEach(
        (fuzzer, samples) ->
            samples.forEach(
                sample ->
                    assertThatNoException()
                        .as(sample)
                        .isThrownBy(
                            () ->
                                fuzzer
                                    .getMethod("fuzzerTestOneInput", byte[].class)
                                    .invoke(null, (Object) sample.getBytes(UTF_8)))));
  }
}
