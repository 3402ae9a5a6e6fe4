package dev.searchwright.it.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The fuzzers' samples and the inputs at their edges. An input on which a fuzzer fails belongs here
 * too.
 */
class FuzzFindingsTest {
  @Test
  void theSampleReplyHasEveryPart() {
    assertThat(ReplyFuzzer.readers(ReplyFuzzer.SAMPLE.getBytes(UTF_8)))
        .hasSize(20)
        .allSatisfy(reader -> assertThat(reader.get()).isNotNull());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1e999999999",
        "1e-999999999",
        "-9223372036854775808",
        "+999999999-12-31T23:59:59Z",
        "10.0.0.0/-2000000000",
        "{\"gte\":\"now+999999999999y\"}"
      })
  void anExtremeValueIsReadOrRefused(String text) {
    byte[] input = text.getBytes(UTF_8);
    assertThatNoException()
        .isThrownBy(
            () -> {
              DateFuzzer.fuzzerTestOneInput(input);
              AddressFuzzer.fuzzerTestOneInput(input);
              ShapeFuzzer.fuzzerTestOneInput(input);
              Specimen.readAs(input, "count", "price");
            });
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
