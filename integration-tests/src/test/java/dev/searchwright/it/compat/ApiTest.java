package dev.searchwright.it.compat;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Compares the exported API, and the classes generated for the same sources, with the release's.
 */
@NeedsBaseline
class ApiTest {
  private static List<Path> before;
  private static List<Path> after;

  @BeforeAll
  static void compile() {
    before = Jars.baseline().with(Program.released().classes());
    after = Jars.today().with(Program.recompiled().classes());
  }

  @Test
  void eachCallOfAnAggregationBuilderKeepsItsType() throws Exception {
    String builder = "dev.searchwright.golden.ItemAggs";
    List<String> released = AggsCalls.of(before, builder);

    assertThat(released).hasSizeGreaterThan(100).isSubsetOf(AggsCalls.of(after, builder));
  }

  @Test
  void nothingOfTheReleaseIsBroken() {
    ApiView released = new ApiView(before);
    ApiView today = new ApiView(after);

    assertThat(released.classNames())
        .contains(
            "dev.searchwright.annotation.Document",
            "dev.searchwright.client.SearchClient",
            "dev.searchwright.golden.ItemAggs");
    assertThat(ApiBreaks.between(released, today)).isEmpty();
  }
}
