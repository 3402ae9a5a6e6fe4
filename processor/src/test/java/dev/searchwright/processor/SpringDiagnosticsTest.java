package dev.searchwright.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is not followed in an entity is reported, and does not fail the build. */
class SpringDiagnosticsTest {
  private static final String IMPORTS =
      "package app; import org.springframework.data.elasticsearch.annotations.*; import org.springframework.data.annotation.*;"
          + " import org.springframework.data.elasticsearch.core.query.SeqNoPrimaryTerm; import java.time.*; import java.util.*; ";

  /** The tag, words of the message, and a class. A section sign stands for an entity's head. */
  private static final List<List<String>> CASES =
      """
      skipped | two ids | § { @Id String key; String id; }
      skipped | an id is one string | § { @Id List<String> key; }
      skipped | both @Field and @MultiField | § { @Field @MultiField(mainField = @Field) String a; }
      skipped | settings but no type | § { @Field(index = false) String a; }
      skipped | cannot read such a date back | § { LocalDate day; }
      skipped | not in a @MultiField | § { @MultiField(mainField = @Field(type = FieldType.Date)) OffsetDateTime at; }
      skipped | counts weeks | § { @Field(type = FieldType.Date, format = DateFormat.week_date) LocalDate day; }
      skipped | only through a converter | § { Optional<String> a; }
      skipped | stored as a keyword only through a converter | § { record Sku(String a) {} @Field(type = FieldType.Keyword) Sku sku; }
      skipped | range type of its ends | § { org.springframework.data.domain.Range<Integer> sizes; }
      skipped | ignoreFields | § { static class Node { @Field(type = FieldType.Nested) List<Node> below; } @Field(type = FieldType.Object) Node top; }
      skipped | resource absent.json | @Mapping(mappingPath = "absent.json") § {}
      skipped | nothing to search | @Mapping(enabled = false) § {}
      skipped | is no property | @Setting(sortFields = "b") § { String a; }
      skipped | @Reference | § { @Reference String other; }
      skipped | only Spring can evaluate | § { record In(@org.springframework.beans.factory.annotation.Value("#root.b") String a) {} In in; }
      skipped | @AliasFor | § { @Field @interface Named { @org.springframework.core.annotation.AliasFor(annotation = Field.class) String name(); } @Named(name = "b") String a; }
      skipped | needs Spring's model | § { @ValueConverter(org.springframework.data.elasticsearch.core.convert.DatePropertyValueConverter.class) Date at; }
      skipped | customIndexOptions | § { @Field(type = FieldType.Text, customIndexOptions = {}) String a; }
      skipped | type parameters | §<T> { T a; }
      skipped | not an index name | @Document(indexName = "logs-*") class Pattern {}
      stored-only | @ValueConverter | § { @ValueConverter(org.springframework.data.elasticsearch.core.mapping.PropertyValueConverter.class) String a; }
      stored-only | as murmur3 | § { @Field(type = FieldType.Murmur3) String a; }
      stored-only | as dense_vector | § { @Field(type = FieldType.Dense_Vector, dims = 2, elementType = "byte") float[] a; }
      stored-only | first value | § { Date at; }
      stored-only | holds itself | § { static class Node { Node next; } Node first; }
      stored-only | first value | § { record In(@Field(type = FieldType.Date, format = DateFormat.basic_date) LocalDate day) {} In in; }
      stored-only | how dates are detected | @Mapping(dateDetection = Mapping.Detection.FALSE) § { Instant at; }
      stored-only | STRICT | @Document(indexName = "a", dynamic = Dynamic.STRICT) class Strict { String a; }
      not-followed | WriteOptions.ifUnchanged | § { SeqNoPrimaryTerm seen; }
      not-followed | index() | § { @IndexedIndexName String index; }
      not-followed | script's value | § { @ScriptedField Double distance; }
      not-followed | Set it before a write | § { @LastModifiedDate Instant at; }
      not-followed | written as UTC | § { LocalDateTime at; }
      not-followed | zone's name | § { @Field(type = FieldType.Date, format = {}, pattern = "uuuu-MM-dd HH:mm VV") ZonedDateTime at; }
      not-followed | excluded from the source | § { @Field(type = FieldType.Text, excludeFromSource = true) String a; }
      not-followed | WriteOptions.routing | @Routing("@bean.route(#entity)") § {}
      not-followed | settingPath | @Setting(settingPath = "#{@paths.settings}") § {}
      not-followed | Object or Nested | § { record In(@Field(type = FieldType.Keyword) String a) {} In in; }
      not-followed | @Mapping(enabled = false) | § { record In(String a) {} @Field(type = FieldType.Object, enabled = false) In in; }
      not-followed | aliases | @Document(indexName = "a", aliases = @Alias("b")) class Aliased {}
      not-followed | Searchwright's @Text | § { @dev.searchwright.annotation.Text String a; }
      not-followed | Make the superclass sealed | @Document(indexName = "a") class Pet { @TypeAlias("dog") static class Dog extends Pet {} }
      not-followed | java.util.Locale | @org.springframework.data.convert.WritingConverter abstract class Out implements org.springframework.core.convert.converter.Converter<Locale, String> {}
      """
          .lines()
          .map(line -> List.of(line.split(" \\| ", -1)))
          .toList();

  @Test
  void eachCauseIsAWarningOnItsLine(@TempDir Path folder) {
    StringBuilder source = new StringBuilder(IMPORTS + "class All {");
    for (int i = 0; i < CASES.size(); i++) {
      source
          .append("\nstatic ")
          .append(CASES.get(i).get(2).replace("§", "@Document(indexName = \"a\") class E" + i));
    }
    Compiled compiled =
        Compiler.JAVAC.compile(
            folder,
            Map.of("app/All.java", source + "}"),
            "-Asearchwright.springData=true",
            "-Asearchwright.builders=false",
            "-proc:only");

    assertThat(compiled.succeeded()).as("%s", compiled.messages()).isTrue();
    assertThat(IntStream.range(0, CASES.size()).boxed())
        .allSatisfy(
            i -> {
              List<String> expected = CASES.get(i);
              assertThat(compiled.messages())
                  .as("%s", expected)
                  .filteredOn(message -> message.line() == i + 2)
                  .singleElement()
                  .satisfies(
                      message ->
                          assertThat(message.text())
                              .startsWith("[searchwright:spring-" + expected.get(0) + "]")
                              .contains(expected.get(1)));
              if (expected.get(2).contains("§")) {
                assertThat(compiled.generated().containsKey("app/AllE" + i + "Fields.java"))
                    .isEqualTo(!expected.get(0).equals("skipped"));
              }
            });
  }

  @Test
  void aClassThatSpringCannotCreateIsWarnedOf(@TempDir Path folder) {
    String source =
        IMPORTS
            + """
            @Document(indexName = "a") class All { Two two; Odd odd; Marked marked; Plain plain; Extra extra;
            static class Two { String a; Two(String a) {} Two(String a, int b) {} }
            static class Odd { String a; Odd(String b) {} }
            static class Marked { String a; @PersistenceCreator Marked(String a) {} Marked(int b) {} }
            static class Plain { String a; Plain() {} Plain(@org.springframework.beans.factory.annotation.Value("1") int b) {} }
            record Extra(String a) { Extra(int b) { this(""); } } }
            """;
    Compiled compiled =
        Compiler.JAVAC.compile(
            folder, Map.of("app/All.java", source), "-Asearchwright.springData=true", "-proc:only");

    assertThat(compiled.messages())
        .map(message -> message.text())
        .satisfiesExactly(
            two -> assertThat(two).contains("no-creator] Two", "Spring", "@PersistenceCreator"),
            odd -> assertThat(odd).contains("no-creator] Odd", "the parameter b"));
  }

  @Test
  void withoutTheOptionOnlyOurDocumentsAreWarnedOf(@TempDir Path folder) {
    String ours = "@dev.searchwright.annotation.Document(index = \"a\") ";
    String source =
        IMPORTS
            + "class All { @Document(indexName = \"a\") static class Theirs {}\n"
            + ("record In(@Field(name = \"b\") String a) {} " + ours + "record Ours(In in) {}\n")
            + ("@SuppressWarnings(\"searchwright:spring-ignored\") " + ours)
            + "record Quiet(@Id String key) {} }";
    Compiled compiled =
        Compiler.JAVAC.compile(folder, Map.of("app/All.java", source), "-proc:only");

    assertThat(compiled.messages())
        .singleElement()
        .satisfies(message -> assertThat(message.text()).contains("@Field on In.a"));
    assertThat(compiled.generated()).doesNotContainKey("app/AllTheirsFields.java");
  }
}
