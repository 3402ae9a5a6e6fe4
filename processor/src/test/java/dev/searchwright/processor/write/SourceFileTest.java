package dev.searchwright.processor.write;

import static org.assertj.core.api.Assertions.assertThat;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeVariableName;
import java.util.List;
import org.junit.jupiter.api.Test;

/** How a file spells names and strings, and where it breaks its lines. */
class SourceFileTest {
  private static final ClassName OWN = ClassName.get("app", "Own");

  private static List<String> lines(Code type, Code... companions) {
    return new SourceFile(OWN, type, List.of(companions))
        .text("Long"::equals)
        .lines()
        .skip(2)
        .filter(line -> !line.isEmpty())
        .toList();
  }

  private static Code names(Object... types) {
    return Code.join(List.of(types), " ", type -> Code.of("$T", type));
  }

  @Test
  void aSimpleNameGoesToTheOwnPackageAndThenToTheFirstClass() {
    assertThat(
            lines(
                names(
                    ClassName.get("b", "Item", "Part"),
                    ClassName.get("a", "Item"),
                    ClassName.get("a", "Tag"),
                    ClassName.get("app", "Tag"),
                    ClassName.get("a", "Own"))))
        .containsExactly("import b.Item;", "Item.Part a.Item a.Tag Tag a.Own");
  }

  @Test
  void aMemberOrATypeVariableHidesAClass() {
    ClassName member = OWN.nestedClass("String");

    assertThat(
            lines(
                names(String.class, member, ClassName.get("app", "A"), TypeVariableName.get("A")),
                names(member)))
        .containsExactly("java.lang.String String app.A A", "Own.String");
  }

  @Test
  void javaLangIsImportedOnlyOverAClassOfThePackage() {
    assertThat(lines(names(Long.class, Integer.class, java.lang.reflect.Type.class)))
        .containsExactly(
            "import java.lang.Long;", "import java.lang.reflect.Type;", "Long Integer Type");
  }

  @Test
  void aStringIsOneLineOfAscii() {
    assertThat(lines(Code.of("$S", "$T \"a\"\\\r\n\t\0é")))
        .containsExactly("\"$T \\\"a\\\"\\\\\\r\\n\\t\\u0000\\u00e9\"");
  }

  @Test
  void aLineBreaksOnlyWhereItMayAndMust() {
    String word = "x".repeat(60);

    assertThat(lines(Code.of("a$Wb$Z$L$W$L$Z$L", word, word, word)))
        .containsExactly("a b" + word, "    " + word, "    " + word);
  }
}
