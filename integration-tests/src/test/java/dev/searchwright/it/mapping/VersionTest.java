package dev.searchwright.it.mapping;

import static dev.searchwright.it.mapping.ReleaseFields.RELEASE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.SoftwareVersion;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import java.util.List;

@NotOn(
    value = {EngineKind.ELASTICSEARCH, EngineKind.OPENSEARCH_2},
    because = "they lack the version type")
class VersionTest {
  @Document(index = "releases", name = "Release")
  record Release(@Id String id, @SoftwareVersion String version) {}

  private static Loaded<Release> releases(Engine engine) {
    return Loaded.shared(
        engine,
        RELEASE,
        List.of(
            new Release("ten", "1.10.0"),
            new Release("nine", "1.9.0"),
            new Release("rc", "1.10.0-rc1")));
  }

  @EngineTest
  void theIndexVerifies(Engine engine) {
    assertThat(engine.client().verify(releases(engine).index())).isEmpty();
  }

  @EngineTest
  void equalityIsExact(Engine engine) {
    assertThat(releases(engine).ids(RELEASE.version.eq("1.10.0"))).containsExactly("ten");
  }

  @EngineTest
  void rangesCompareVersions(Engine engine) {
    assertThat(releases(engine).ids(RELEASE.version.lt("1.10.0"))).containsExactly("nine", "rc");
  }

  @EngineTest
  void aPrefixIsOfTheText(Engine engine) {
    assertThat(releases(engine).ids(RELEASE.version.prefix("1.1"))).containsExactly("rc", "ten");
  }

  @EngineTest
  void sortsCompareVersions(Engine engine) {
    assertThat(releases(engine).idsBy(RELEASE.version.asc())).containsExactly("nine", "rc", "ten");
  }
}
