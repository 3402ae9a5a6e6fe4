package dev.searchwright.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** From a random class to its mapping, to the scaffolded class, and to that one's mapping. */
class RoundTripTest {
  private static final int SEEDS = Integer.getInteger("scaffold.seeds", 12);

  private static Compilation originals;
  private static Compilation scaffolded;

  static IntStream seeds() {
    return IntStream.range(0, SEEDS);
  }

  @BeforeAll
  static void compileBoth(@TempDir Path folder) throws Exception {
    originals =
        new Compilation(
            folder.resolve("first"),
            seeds()
                .boxed()
                .collect(
                    Collectors.toMap(
                        RoundTripTest::name, seed -> RandomClass.source("s" + seed, seed))));
    Map<String, String> sources = new TreeMap<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      sources.put(name(seed), scaffold(originals, seed));
    }
    scaffolded = new Compilation(folder.resolve("second"), sources);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theMappingIsTheSame(int seed) throws Exception {
    assertThat(Compilation.paths(scaffolded.mapping(name(seed))))
        .containsExactlyInAnyOrderEntriesOf(Compilation.paths(originals.mapping(name(seed))));
  }

  private static String name(int seed) {
    return "s" + seed + ".Item";
  }

  private static String scaffold(Compilation classes, int seed)
      throws ReflectiveOperationException {
    return Scaffolds.of(
            classes.mapping(name(seed)).toString(), Scaffolds.request(name(seed), "", ""))
        .source();
  }
}
