package dev.searchwright.maven;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class JoinFieldTest {
  @Test
  void itIsKeptAndTheWarningSaysHowToDeclareIt() {
    Scaffold scaffold =
        Scaffolds.ofFields("'kind': {'type': 'join', 'relations': {'thread': 'post'}}");

    assertThat(scaffold.source()).contains("relations");
    assertThat(scaffold.notes().warnings())
        .anySatisfy(
            warning ->
                assertThat(warning).contains("@Join", "{\"thread\":\"post\"}", "field = \"kind\""));
  }
}
