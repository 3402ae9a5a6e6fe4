package dev.searchwright.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class JoinDiagnosticsTest {
  /** A message, and classes that get it. Each # is the row's number, and @D a plain @Document. */
  private static final String ROWS =
      """
      P#Stray cannot be joined: it needs @Document | @Join class P#Stray {}
      P# cannot be joined: its @Join needs children or a parent | @D @Join record P#(int a) {}
      C# needs @Document, and a @Join | @P record P#(int a) {} @D record C#(String p) {}
      add C#.class to the children | @D @Join record P#(int a) {} @C record C#(String p) {}
      needs @Join(parent = P#.class) | @P record P#(int a) {} @D @Join record C#(String p) {}
      P# is its own ancestor | @D @Join(parent = P#.class, children = P#.class, parentId = "p") record P#(String p) {}
      no property "p" in C# | @P record P#(int a) {} @C record C#(String q) {}
      C#.p must be one string | @P record P#(int a) {} @C record C#(List<String> p) {}
      C#.p must be a String or have the type | @P record P#(@Id UUID a) {} @C record C#(long p) {}
      C#.p is its own @Id | @P record P#(int a) {} @C record C#(@Id String p) {}
      C#.p is not stored, so it can have no mapping | @P record P#(int a) {} @D @Join(parent = P#.class, parentId = "p", parentIdInSource = false) record C#(@Keyword(ignoreAbove = 9) String p) {}
      P#.join is stored at "join" | @P record P#(String join) {} @C record C#(String p) {}
      P# is also named "p#" | @P record P#(int a) {} @D @Join(parent = P#.class, parentId = "p", name = "p#") record C#(String p) {}
      only P# names the join field | @P record P#(int a) {} @D @Join(parent = P#.class, parentId = "p", field = "x") record C#(String p) {}
      with P#. Give both the same index | @P record P#(int a) {} @Document(index = "other") @Join(parent = P#.class, parentId = "p") record C#(String p) {}
      routed by the id of its P# | @P record P#(int a) {} @D @Join(parent = P#.class, parentId = "p", routing = "t") record C#(String p, String t) {}
      on the shard of its P# | @D @Join(children = C#.class, routing = "t") record P#(String t) {} @C record C#(String p) {}
      on the shard of its P# | @P record P#(int a) {} @D @Join(parent = P#.class, parentId = "p", children = G#.class) record C#(String p) {} @D @Join(parent = C#.class, parentId = "c") record G#(String c) {}
      P#.a and C#.a share an index | @P record P#(@Text String a) {} @C record C#(String p, @Text(analyzer = "english") String a) {}
      P#.a.n and C#.a.n share an index | @P record P#(A a) { record A(int n) {} } @C record C#(String p, A a) { record A(long n) {} }
      P#.a and C#.b share an index | @P record P#(int a) {} @C record C#(String p, @JsonProperty("a.b") int b) {}
      P# cannot be the source: it has @Join | @P record P#(String a, Instant at) {} @C record C#(String p) {} @Latest(source = P#.class, index = "l", key = "a", sort = "at") interface L# {}
      """;

  @TempDir Path folder;

  @Test
  void eachMistakeIsNamed() {
    List<String> expected = new ArrayList<>();
    StringBuilder source = new StringBuilder("class Doc {}");
    for (String row : ROWS.lines().toList()) {
      String[] cells = row.replace("#", Integer.toString(expected.size())).split(" \\| ", -1);
      source.append(
          cells[1]
              .replace("@P ", "@D @Join(children = C#.class) ")
              .replace("@C ", "@D @Join(parent = P#.class, parentId = \"p\") ")
              .replace("@D ", DiagnosticsTest.DOCUMENT)
              .replace("#", Integer.toString(expected.size())));
      expected.add(cells[0]);
    }

    String messages =
        Compiler.JAVAC.compile(folder, Sources.doc(source.toString())).messages().stream()
            .map(message -> message.text())
            .collect(Collectors.joining("\n"));

    assertThat(messages).contains(expected).doesNotContain("internal-error");
  }

  @ParameterizedTest
  @EnumSource
  void aFamilyOfThreeLevelsCompiles(Compiler compiler) {
    Map<String, String> generated =
        compiler.compile(folder, Sources.resources("forum")).assertClean().generated();

    assertThat(generated.get("forum/AnswerFields.java"))
        .contains("ChildQueries<Answer, Question, Long>");
  }
}
