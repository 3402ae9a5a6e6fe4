package dev.searchwright.it.compat;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/**
 * Compares the exported API, and the classes generated for the same sources, with the release's.
 */
@NeedsBaseline
class ApiTest {
  @Test
  void nothingOfTheReleaseIsBroken() {
    ApiView released = new ApiView(Jars.baseline().with(Program.released().classes()));
    ApiView today = new ApiView(Jars.today().with(Program.recompiled().classes()));

    assertThat(released.classNames())
        .contains(
            "dev.searchwright.annotation.Document",
            "dev.searchwright.client.SearchClient",
            "dev.searchwright.golden.ItemAggs");
    assertThat(ApiBreaks.between(released, today)).isEmpty();
  }
}
