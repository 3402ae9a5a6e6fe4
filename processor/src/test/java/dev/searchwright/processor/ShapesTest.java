package dev.searchwright.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.searchwright.internal.binding.Binding;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.search.DocumentMapper;
import dev.searchwright.search.Index;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the processor to Jackson itself, on the classes in {@code shapes/}. */
class ShapesTest {
  @TempDir static Path folder;
  private static Compiled shapes;
  private static URLClassLoader loader;

  @BeforeAll
  static void compile() throws IOException {
    shapes = Compiler.JAVAC.compile(folder.resolve("javac"), Sources.resources("shapes"));
    assertThat(shapes.succeeded()).as("%s", shapes.messages()).isTrue();
    loader = shapes.loader();
  }

  @AfterAll
  static void close() throws IOException {
    loader.close();
  }

  static Stream<String> documents() {
    return shapes.generated().keySet().stream()
        .filter(name -> name.endsWith("Fields.java"))
        .map(name -> name.replace(".java", "").replace('/', '.'));
  }

  @ParameterizedTest
  @MethodSource("documents")
  void descriptorPathsAreTheKeysThatJacksonWrites(String fieldsClass) throws Exception {
    assertAgrees(index(loader, fieldsClass), plainMapper());
  }

  @ParameterizedTest
  @MethodSource("documents")
  void documentsSurviveARoundTrip(String fieldsClass) throws Exception {
    assertRoundTrip(Target.of(index(loader, fieldsClass)));
  }

  @Test
  void theNamingOptionMatchesAMapperWithThatStrategy(@TempDir Path other) throws Exception {
    Compiled snake =
        Compiler.JAVAC.compile(
            other, Sources.resources("shapes"), "-Asearchwright.naming=SNAKE_CASE");
    try (URLClassLoader snakeLoader = snake.loader()) {
      for (String fieldsClass : documents().toList()) {
        assertAgrees(
            index(snakeLoader, fieldsClass),
            plainMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE));
      }
    }
  }

  @Test
  void warnsExactlyWhereJackson3WritesOtherNames() throws Exception {
    Object sample = samples(loader.loadClass("shapes.Capitals")).get(0);
    Set<String> onlyInJackson2 = new TreeSet<>();
    plainMapper().valueToTree(sample).fieldNames().forEachRemaining(onlyInJackson2::add);
    onlyInJackson2.removeAll(
        new tools.jackson.databind.json.JsonMapper().valueToTree(sample).propertyNames());

    assertThat(onlyInJackson2).contains("url", "iphone");
    assertThat(shapes.messages())
        .allMatch(message -> message.text().startsWith(Problem.JACKSON_VERSIONS_DIFFER.tag()))
        .map(message -> message.text().replaceAll(".*\\(\\) as \"(\\w+)\".*", "$1"))
        .containsExactlyInAnyOrderElementsOf(onlyInJackson2);
  }

  @Test
  void ecjGeneratesTheSameFiles() {
    Compiled ecj = Compiler.ECJ.compile(folder.resolve("ecj"), Sources.resources("shapes"));

    assertThat(ecj.messages()).noneMatch(Compiled.Message::isError);
    assertThat(ecj.generated().keySet()).isEqualTo(shapes.generated().keySet());
    ecj.generated()
        .forEach((name, text) -> assertThat(text).isEqualTo(shapes.generated().get(name)));
  }

  @Test
  void awkwardNamesStayUsable() {
    String usage =
        """
        package shapes;
        import static shapes.AwkwardFields.AWKWARD;
        class Usage {
          void run() {
            AWKWARD.search().where(AWKWARD.search.eq("a").and(AWKWARD.index.eq("b")).and(AWKWARD.AWKWARD_.exists()));
            AwkwardQuery.where().where("a").search("b").and_("c").equals_("d").boost_(1).boost(2);
            AwkwardAggs.avg().sellerRating();
            AwkwardAggs.avg().sellerRating_();
            AwkwardClassAggs.terms().wait_();
            AwkwardClassQuery.where().wait_(1).toString("a");
            QueryQuery.where().query("a").search();
            SearchFields.SEARCH.search.eq("a");
            AwkwardLeftItemFields.ITEM.left.eq(1);
            AwkwardRightItemFields.ITEM.right.eq(1);
            CapitalsFields.CAPITALS.isDefault.eq(true).and(CapitalsFields.CAPITALS.iPhone.match("a"));
            UnwrappingFields.UNWRAPPING.work.zip.code.eq("a");
            PolymorphicFields.POLYMORPHIC.payment.type.eq("a");
            PolymorphicFields.POLYMORPHIC.result.value.lt(1);
            InheritanceFields.INHERITANCE.id.lt(1L).and(InheritanceFields.INHERITANCE.title.match("a"));
            TreeFields.TREE.children.any(child -> child.children.any(grandchild -> grandchild.name.eq("a")));
          }
        }
        """;
    Compiler.JAVAC
        .compile(folder.resolve("javac"), Map.of("shapes/Usage.java", usage))
        .assertClean();
  }

  private static <D> void assertAgrees(Index<D> index, ObjectMapper mapper) throws Exception {
    Target<D> target = Target.of(index);
    Set<String> declared = new TreeSet<>();
    collect(target.root(), declared);
    Set<String> written = new TreeSet<>();
    for (D sample : samples(target.documentClass())) {
      collect("", mapper.readTree(mapper.writeValueAsString(sample)), declared, written);
      // The runtime's own comparison has to accept the same.
      assertThat(Binding.of(DocumentMapper.of(mapper), target).write(sample)).isNotEmpty();
    }
    assertThat(declared).as("%s", target.documentClass()).isEqualTo(written);
  }

  private static <D> void assertRoundTrip(Target<D> target) throws Exception {
    Binding<D> binding = Binding.of(DocumentMapper.defaults(), target);
    for (D sample : samples(target.documentClass())) {
      String json = new String(binding.write(sample), StandardCharsets.UTF_8);
      D read = binding.read(Json.read(json), "", target.documentClass());
      assertThat(new String(binding.write(read), StandardCharsets.UTF_8)).isEqualTo(json);
    }
  }

  private static void collect(FieldModel<?> object, Set<String> leaves) {
    for (FieldModel<?> field : object.children()) {
      if (field.isObject() && !field.children().isEmpty()) {
        collect(field, leaves);
      } else {
        leaves.add(field.path());
      }
    }
  }

  private static void collect(String path, JsonNode node, Set<String> leaves, Set<String> found) {
    if (leaves.contains(path) || node.isValueNode()) {
      found.add(path);
    } else if (node.isArray()) {
      node.forEach(element -> collect(path, element, leaves, found));
    } else {
      node.properties()
          .forEach(
              member ->
                  collect(
                      (path.isEmpty() ? "" : path + ".") + member.getKey(),
                      member.getValue(),
                      leaves,
                      found));
    }
  }

  private static ObjectMapper plainMapper() {
    return new ObjectMapper().registerModules(new Jdk8Module(), new JavaTimeModule());
  }

  private static Index<?> index(ClassLoader from, String fieldsClass)
      throws ReflectiveOperationException {
    Class<?> type = from.loadClass(fieldsClass);
    var constant =
        Arrays.stream(type.getDeclaredFields())
            .filter(field -> field.getType() == type)
            .findFirst()
            .orElseThrow();
    constant.setAccessible(true);
    return (Index<?>) constant.get(null);
  }

  private static <D> List<D> samples(Class<D> type) throws ReflectiveOperationException {
    Method samples = type.getMethod("samples");
    samples.setAccessible(true);
    return ((List<?>) samples.invoke(null)).stream().map(type::cast).toList();
  }
}
