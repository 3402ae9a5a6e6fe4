package dev.searchwright.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code XAggs} for a document with more scopes than a shared picker has type variables. */
class ManyScopesTest {
  @Test
  void twoThousandNestedPathsCompile(@TempDir Path folder) {
    String paths =
        IntStream.range(0, 2000).mapToObj(i -> "p" + i).collect(Collectors.joining(", "));
    String source =
        """
        @Document(index = "docs") class Doc {
          @Nested public Part %s;
          static class Part { public int size; }
        }
        class Use {
          Object sizes = DocAggs.nested().p7().with(
              DocAggs.avg().p7Size(), DocAggs.histogram(5).p7Size(), DocAggs.cardinality().p7Size().missing(1),
              DocAggs.percentiles(5, 95).p7Size(), DocAggs.range(List.of(dev.searchwright.value.Range.lt(5))).p7Size());
        }
        """
            .formatted(paths);

    Compiled compiled = Compiler.JAVAC.compile(folder, Sources.doc(source)).assertClean();

    assertThat(compiled.generated().get("app/DocAggs.java")).contains("p1999Size()");
  }
}
