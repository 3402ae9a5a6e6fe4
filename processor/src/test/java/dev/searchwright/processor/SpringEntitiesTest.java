package dev.searchwright.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.searchwright.Dialect;
import dev.searchwright.internal.binding.Binding;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.processor.model.Names;
import dev.searchwright.search.DocumentMapper;
import dev.searchwright.search.Index;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.data.elasticsearch.annotations.DateFormat;
import org.springframework.data.elasticsearch.core.convert.ElasticsearchCustomConversions;
import org.springframework.data.elasticsearch.core.convert.MappingElasticsearchConverter;
import org.springframework.data.elasticsearch.core.document.Document;
import org.springframework.data.elasticsearch.core.index.MappingBuilder;
import org.springframework.data.elasticsearch.core.mapping.SimpleElasticsearchMappingContext;
import org.springframework.data.mapping.model.FieldNamingStrategy;
import org.springframework.data.mapping.model.PropertyNameFieldNamingStrategy;
import org.springframework.data.mapping.model.SnakeCaseFieldNamingStrategy;

/** Holds the mappings and documents of entities to those of Spring's own converter. */
class SpringEntitiesTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String ON = "-Asearchwright.springData=true";
  private static final MappingElasticsearchConverter SPRING =
      spring(PropertyNameFieldNamingStrategy.INSTANCE);

  private static URLClassLoader loader;
  private static ClassLoader before;

  private static MappingElasticsearchConverter spring(FieldNamingStrategy naming) {
    var conversions = new ElasticsearchCustomConversions(List.of());
    var context = new SimpleElasticsearchMappingContext();
    context.setSimpleTypeHolder(conversions.getSimpleTypeHolder());
    context.setFieldNamingStrategy(naming);
    var converter = new MappingElasticsearchConverter(context);
    converter.setConversions(conversions);
    converter.afterPropertiesSet();
    return converter;
  }

  @BeforeAll
  static void compile(@TempDir Path folder) throws Exception {
    Map<String, String> sources = new HashMap<>(Sources.resources("entities"));
    sources.keySet().removeIf(name -> !name.endsWith(".java"));
    sources.put("entities/Dates.java", dates());
    Processor lombok =
        Class.forName("lombok.launch.AnnotationProcessorHider$AnnotationProcessor")
            .asSubclass(Processor.class)
            .getConstructor()
            .newInstance();
    loader =
        Compiler.JAVAC
            .compile(
                folder,
                sources,
                List.of(new SearchwrightProcessor(), lombok),
                ON,
                "-parameters",
                "-Asearchwright.builders=false")
            .assertClean()
            .loader();
    // Spring finds the class that a hint names there.
    before = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(loader);
  }

  @AfterAll
  static void close() throws IOException {
    Thread.currentThread().setContextClassLoader(before);
    loader.close();
  }

  /** An entity with a property in each of Spring's formats, but for those that count weeks. */
  private static String dates() {
    StringBuilder source =
        new StringBuilder(
            "package entities; import java.time.*; import org.springframework.data.elasticsearch.annotations.*;"
                + " @Document(indexName = \"a\") public class Dates {");
    for (DateFormat format : DateFormat.values()) {
      String pattern = format.getPattern();
      String time =
          "10:11" + (pattern.contains("ss") ? ":12" : "") + (pattern.contains("S") ? ".123" : "");
      String clock = pattern.contains("mm") ? time : "10:00";
      boolean hasZone = pattern.matches(".*[XV].*");
      String value;
      if (format.name().contains("week")) {
        continue;
      } else if (pattern.startsWith("epoch")) {
        value = "Instant 2024-03-05T10:11:12Z";
      } else if (!pattern.contains("HH")) {
        value =
            pattern.matches(".*[dD]")
                ? "LocalDate 2024-03-05"
                : pattern.contains("M") ? "YearMonth 2024-03" : "Year 2024";
      } else if (pattern.matches("[uy].*")) {
        value =
            hasZone
                ? "ZonedDateTime 2024-03-05T" + clock + "+01:00"
                : "LocalDateTime 2024-03-05T" + clock;
      } else {
        value = hasZone ? "OffsetTime " + clock + "+01:00" : "LocalTime " + clock;
      }
      String[] parts = value.split(" ", -1);
      source.append(
          "@Field(type = FieldType.Date, format = DateFormat.%1$s) %2$s %1$s = %2$s.parse(\"%3$s\");%n"
              .formatted(format, parts[0], parts[1]));
    }
    return source + "}";
  }

  static List<Object> samples() throws ReflectiveOperationException {
    List<Object> samples =
        new ArrayList<>(
            (List<?>) loader.loadClass("entities.Styles").getMethod("samples").invoke(null));
    samples.add(loader.loadClass("entities.Dates").getConstructor().newInstance());
    return samples;
  }

  private static Object sample(String name) throws ReflectiveOperationException {
    return samples().stream()
        .filter(sample -> sample.getClass().getSimpleName().equals(name))
        .findFirst()
        .orElseThrow();
  }

  @SuppressWarnings("unchecked")
  private static Index<Object> index(Class<?> type) throws ReflectiveOperationException {
    var constant =
        type.getClassLoader()
            .loadClass(type.getName().replace("$", "") + "Fields")
            .getField(Names.constant(type.getSimpleName()));
    constant.setAccessible(true);
    return (Index<Object>) constant.get(null);
  }

  private static Binding<Object> binding(Class<?> type) throws ReflectiveOperationException {
    return Binding.of(DocumentMapper.defaults(), Target.of(index(type)));
  }

  /** As Spring's client sends it. */
  private static String written(MappingElasticsearchConverter spring, Object entity) {
    return new tools.jackson.databind.ObjectMapper().writeValueAsString(spring.mapObject(entity));
  }

  private static JsonNode ours(Object entity) throws Exception {
    return JSON.readTree(new String(binding(entity.getClass()).write(entity), UTF_8));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void theDocumentIsSprings(Object entity) throws Exception {
    // Spring writes a count of seconds as text, and reads both.
    assertThat(
            JSON.readTree(
                ours(entity).toString().replaceAll("(?<=\"epoch_second\":)\\d+", "\"$0\"")))
        .isEqualTo(JSON.readTree(written(SPRING, entity)));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void eachReadsWhatTheOtherWrote(Object entity) throws Exception {
    Class<?> type = entity.getClass();
    String id = binding(type).id(entity);
    Document stored = Document.parse(ours(entity).toString());
    if (id != null) {
      stored.setId(id);
    }
    assertThat(
            List.of(
                binding(type)
                    .read(Json.read(written(SPRING, entity)), "", type, id == null ? "" : id),
                SPRING.read(type, stored)))
        .allSatisfy(read -> assertThat(read).usingRecursiveComparison().isEqualTo(entity));
  }

  static Stream<Object> mappedByAnnotations() throws ReflectiveOperationException {
    return samples().stream().filter(sample -> !sample.getClass().getSimpleName().equals("Filed"));
  }

  @ParameterizedTest
  @MethodSource("mappedByAnnotations")
  void theMappingIsSprings(Object entity) throws Exception {
    ObjectNode theirs =
        (ObjectNode)
            JSON.readTree(new MappingBuilder(SPRING).buildPropertyMapping(entity.getClass()));
    ObjectNode mapping = (ObjectNode) mapping(entity.getClass());
    theirs.putIfAbsent("dynamic", JSON.valueToTree("true"));

    // Spring spells out a shape's defaults, and gives a context's precision as text.
    if (theirs.at("/properties/shape") instanceof ObjectNode shape) {
      shape.retain("type");
      ((ObjectNode) theirs.at("/properties/suggest/contexts/0")).put("precision", 4);
    }
    assertThat(mapping).isEqualTo(theirs);
  }

  private static JsonNode mapping(Class<?> type) throws Exception {
    return JSON.readTree(index(type).mappingJson(Dialect.ELASTICSEARCH)).path("mappings");
  }

  @Test
  void aMappingResourceIsTheMapping() throws Exception {
    ObjectNode resource =
        (ObjectNode) JSON.readTree(Sources.resources("entities").get("entities/mapping.json"));
    assertThat(mapping(sample("Filed").getClass())).isEqualTo(resource.put("dynamic", "true"));
  }

  @Test
  void aHintNamesTheSubclassWhereverItStands() throws Exception {
    Class<?> pet = loader.loadClass("entities.Styles$Pet");
    String dog = "{\"born\":\"20210304\",\"_class\":\"entities.Styles$Dog\",\"name\":\"Bo\"}";
    assertThat(ours(binding(pet).read(Json.read(dog), "", pet, ""))).isEqualTo(JSON.readTree(dog));
    assertThat(JSON.readTree(binding(pet).write(SPRING.read(pet, Document.parse(dog)))))
        .isEqualTo(JSON.readTree(dog));
  }

  @Test
  void aHintOfAnyOtherClassIsPassedOver() throws Exception {
    Class<?> pet = loader.loadClass("entities.Styles$Pet");
    for (String hint : List.of("entities.Styles$Owner", "old.Pet", "alias")) {
      assertThat(binding(pet).read(Json.read("{\"_class\":\"" + hint + "\"}"), "", pet, ""))
          .isExactlyInstanceOf(pet);
    }
  }

  @Test
  void anObjectOfAnUnknownSubclassIsRefused() throws Exception {
    Class<?> owner = sample("Owner").getClass();
    assertThatThrownBy(
            () ->
                binding(owner)
                    .read(Json.read("{\"favourite\":{\"_class\":\"cat\"}}"), "", owner, ""))
        .hasMessageContaining("field favourite")
        .hasMessageContaining("declare Pet as sealed");
  }

  @Test
  void anAbstractClassWithoutAHintIsRefused() throws Exception {
    Class<?> owner = sample("Owner").getClass();
    assertThatThrownBy(() -> binding(owner).read(Json.read("{\"toy\":{}}"), "", owner, ""))
        .hasMessageContaining("field toy")
        .hasMessageEndingWith("names none of its subclasses");
  }

  @Test
  void aChildIsRoutedToItsParent() throws Exception {
    Object child = sample("Places");
    assertThat(binding(child.getClass()).routing(child, null)).isEqualTo("1");
  }

  @Test
  void snakeCaseIsSpringsOnEachCompiler(@TempDir Path folder) throws Exception {
    String source =
        "package app; import org.springframework.data.elasticsearch.annotations.*;"
            + " @Document(indexName = \"a\") public class Doc { private String homeURLPath = \"a\", a1B = \"b\", x_Y = \"c\";"
            + " @Field(name = \"keptName\") String other = \"d\"; public record In(@Field(name = \"n\") int inName, int inSize) {} In in = new In(1, 2); public String toString() { return homeURLPath + a1B + x_Y; } }";
    for (Compiler compiler : Compiler.values()) {
      try (URLClassLoader classes =
          compiler
              .compile(
                  folder.resolve(compiler.name()),
                  Map.of("app/Doc.java", source),
                  ON,
                  "-Asearchwright.springNaming=SNAKE_CASE")
              .assertClean()
              .loader()) {
        Object entity = classes.loadClass("app.Doc").getConstructor().newInstance();
        assertThat(ours(entity))
            .isEqualTo(JSON.readTree(written(spring(new SnakeCaseFieldNamingStrategy()), entity)));
      }
    }
  }
}
