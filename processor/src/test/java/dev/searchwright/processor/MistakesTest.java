package dev.searchwright.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.common.reflect.ClassPath;
import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each row of the tables in {@code mistakes/}: the right form compiles, the wrong one fails on its
 * line.
 *
 * <p>If it fails for a missing symbol, that has to be the method that the wrong form calls last
 * outside any brackets, and some other type must have such a method. So a typing error in a row
 * fails the test. A row that lacks any other symbol names it in a fourth column.
 */
class MistakesTest {
  private static final String HEADER =
      Stream.of(
                  "aggregation",
                  "client",
                  "field",
                  "hit",
                  "pivot",
                  "query",
                  "search",
                  "suggest",
                  "value")
              .map(name -> "import dev.searchwright." + name + ".*; ")
              .collect(Collectors.joining())
          + "import java.time.*; import java.time.temporal.*; import java.util.*; import shop.*; import shop.Product.*;"
          + " import static shop.CustomerStatsPivot.PIVOT; import static shop.SensorRollup.SENSOR;"
          + " import static forum.QuestionFields.QUESTION; import static forum.AnswerFields.ANSWER; import static forum.RemarkFields.REMARK;"
          + " import static shop.DeviceFields.DEVICE; import static shop.OrderFields.ORDER; import static shop.ProductFields.PRODUCT;\n";

  private static final List<Mistake> MISTAKES = mistakes();
  private static final JavaFileObject RIGHT = source("Right", Mistake::right);
  private static final JavaFileObject WRONG = source("Wrong", Mistake::wrong);
  private static final Compilation RIGHT_FORMS = compile(RIGHT);
  private static final Compilation WRONG_FORMS = compile(WRONG);

  private static final Pattern MISSING = Pattern.compile("symbol:\\s+\\w+ (?:<.*>)?(\\w+)");
  private static final Pattern LAST_CALL = Pattern.compile("(\\w+)@$");
  private static final Pattern WORD = Pattern.compile("\\w+");
  private static final Set<String> KNOWN_METHODS = knownMethods();

  record Mistake(String name, String right, String wrong, Optional<String> symbol) {
    /** The name of the last call outside any brackets. */
    Optional<String> lastCall() {
      String flat = wrong.replaceAll("\"[^\"]*\"", "");
      for (String before = ""; !flat.equals(before); flat = flat.replaceAll("\\([^()]*\\)", "@")) {
        before = flat;
      }
      return LAST_CALL.matcher(flat).results().map(call -> call.group(1)).findFirst();
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static List<Mistake> mistakes() {
    return Sources.in(Sources.RESOURCES.resolve("mistakes")).values().stream()
        .flatMap(table -> table.lines().skip(1))
        .map(row -> row.split("\t", -1))
        .map(
            cells ->
                new Mistake(cells[0], cells[1], cells[2], Stream.of(cells).skip(3).findFirst()))
        .toList();
  }

  @Test
  void rightFormsCompileWithoutWarning() {
    assertThat(RIGHT_FORMS).succeededWithoutWarnings();
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void wrongFormFailsOnItsLine(Mistake mistake) {
    // A syntax error would stop the compiler before it checks any type.
    assertThat(WRONG_FORMS)
        .hadErrorContainingMatch(
            "cannot find symbol|incompatible types|no suitable method|cannot be applied|is ambiguous|has .* access|not public")
        .inFile(WRONG)
        .onLine(MISTAKES.indexOf(mistake) + 2);
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void wrongFormLacksNoSymbolButTheOneMeant(Mistake mistake) {
    List<String> missing =
        WRONG_FORMS.errors().stream()
            .filter(error -> error.getLineNumber() == MISTAKES.indexOf(mistake) + 2)
            .flatMap(error -> MISSING.matcher(error.getMessage(Locale.ROOT)).results())
            .map(found -> found.group(1))
            .distinct()
            .toList();

    Assertions.assertThat(missing)
        .as("the symbols that %s lacks", mistake.wrong())
        .isEqualTo(
            mistake
                .symbol()
                .or(
                    () ->
                        mistake
                            .lastCall()
                            .filter(KNOWN_METHODS::contains)
                            .filter(missing::contains))
                .stream()
                .toList());
  }

  /** The names of the runtime's methods, and the words of the generated code. */
  private static Set<String> knownMethods() {
    Set<String> names = new HashSet<>();
    try {
      for (ClassPath.ClassInfo type :
          ClassPath.from(MistakesTest.class.getClassLoader()).getAllClasses()) {
        if (type.getName().matches("dev\\.searchwright\\.(?!processor|internal).*")) {
          Stream.of(type.load().getMethods()).map(Method::getName).forEach(names::add);
        }
      }
      for (JavaFileObject file : RIGHT_FORMS.generatedSourceFiles()) {
        WORD.matcher(file.getCharContent(true)).results().forEach(word -> names.add(word.group()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return names;
  }

  /** A class for each row, on a line of its own, so that no error bears on another. */
  private static JavaFileObject source(String prefix, Function<Mistake, String> form) {
    StringBuilder text = new StringBuilder(HEADER);
    for (int i = 0; i < MISTAKES.size(); i++) {
      text.append(
          "class "
              + prefix
              + i
              + " { void run(SearchResult<Product> result, SearchClient client) { "
              + form.apply(MISTAKES.get(i))
              + "; } }\n");
    }
    return JavaFileObjects.forSourceString(prefix, text.toString());
  }

  private static Compilation compile(JavaFileObject usage) {
    List<JavaFileObject> files = new ArrayList<>(List.of(usage));
    Map<String, String> documents = Sources.resources("shop");
    documents.putAll(Sources.resources("forum"));
    documents.forEach(
        (name, text) ->
            files.add(
                JavaFileObjects.forSourceString(
                    name.replace(".java", "").replace('/', '.'), text)));
    return com.google.testing.compile.Compiler.javac()
        .withProcessors(new SearchwrightProcessor())
        .withOptions("-Xlint:all,-processing", "-Werror", "-Xmaxerrs", "10000")
        .compile(files);
  }
}
