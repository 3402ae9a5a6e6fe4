package dev.searchwright.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Mappings that no class would give still compile, and give the same mapping again. */
class AwkwardMappingsTest {
  private static final String KEYWORD = "{'type': 'keyword'}";

  private static final List<Case> CASES =
      List.of(
          fields("widest record", numbered(SourceWriter.MAX_COMPONENTS - 1, "{'type': 'long'}")),
          fields(
              "too wide for a record",
              numbered(300, "{'type': 'double'}")
                  + ", 'inner': {'properties': {"
                  + numbered(260, KEYWORD)
                  + "}}"),
          fields(
              "names of types",
              Stream.of(
                      "string",
                      "list",
                      "map",
                      "object",
                      "record",
                      "text",
                      "id",
                      "item",
                      "item_fields",
                      "override",
                      "long",
                      "instant",
                      "json_include",
                      "app",
                      "java")
                  .map(
                      name ->
                          "'"
                              + name
                              + "': {'type': 'nested', 'properties': {'"
                              + name
                              + "': {'type': 'text'}, 'n': {'type': 'long'}, 'at': {'type': 'date'}}}")
                  .collect(Collectors.joining(", "))),
          fields(
              "names that differ only in spelling",
              Stream.of(
                      "a_b",
                      "aB",
                      "a-b",
                      "AB",
                      "aB_",
                      "A_B",
                      "class",
                      "class_",
                      "_",
                      "-",
                      "1",
                      "\\u540d\\u524d",
                      "a\\\\u0041",
                      "say \\\"hi\\\"",
                      "getClass",
                      "id",
                      "documentId")
                  .map(name -> "'" + name + "': " + KEYWORD)
                  .collect(Collectors.joining(", "))),
          fields(
              "types without a descriptor",
              "'j': {'type': 'join', 'relations': {'q': ['a', 'b']}}, 'p': {'type': 'percolator'}, 'h': {'type': 'keyword', 'fields': {'m': {'type': 'murmur3'}}}, 'to_p': {'type': 'alias', 'path': 'p'}"),
          fields(
              "rank features",
              "'a': {'type': 'rank_feature', 'positive_score_impact': false, 'fields': {'n': {'type': 'float'}}}, 'b': {'type': 'rank_features', 'positive_score_impact': false}, 'c': {'type': 'float', 'fields': {'r': {'type': 'rank_feature'}}}, 'to_a': {'type': 'alias', 'path': 'a'}, 'n': {'type': 'nested', 'properties': {'f': {'type': 'rank_feature'}}}"),
          fields(
              "vectors",
              "'a': {'type': 'dense_vector', 'dims': 3, 'similarity': 'dot_product'}, 'b': {'type': 'dense_vector', 'dims': 8, 'element_type': 'bit'}, 'c': {'type': 'dense_vector', 'dims': 64, 'index': true, 'similarity': 'cosine', 'index_options': {'type': 'bbq_flat'}}"),
          fields(
              "dates",
              "'w': {'type': 'date', 'format': 'xxxx-ww'}, 'y': {'type': 'date', 'format': 'yy/MM/dd'}, 'de': {'type': 'date', 'format': 'dd MMM yyyy', 'locale': 'de'}, 'm': {'type': 'date', 'format': 'yyyy-MM'}, 'r': {'type': 'date_range', 'format': 'yyyy-MM-dd'}"),
          fields(
              "copies",
              "'a': {'type': 'keyword', 'copy_to': ['n', 'nowhere']}, 'n': {'type': 'long', 'copy_to': 'o.all_text'}, 'o': {'properties': {'all_text': {'type': 'text'}}}"),
          fields(
              "aliases",
              "'t': {'type': 'text', 'fields': {'raw-1': "
                  + KEYWORD
                  + "}}, '@t': {'type': 'alias', 'path': 't.raw-1'}, 'only': {'properties': {'class': {'type': 'alias', 'path': 't'}}}"),
          fields(
              "names that no query can spell",
              "'*': {'properties': {'a': "
                  + KEYWORD
                  + "}}, 'm^2': {'type': 'long'}, 'k': {'type': 'keyword', 'fields': {'*': {'type': 'text'}}}"),
          fields(
              "empty objects",
              "'closed': {'type': 'object'}, 'open': {'type': 'object', 'dynamic': true}, 'kept': {'type': 'nested', 'dynamic': false}, 'late': {'type': 'object', 'dynamic': 'runtime'}"),
          fields(
              "disabled objects",
              "'a': {'enabled': false}, 'b': {'enabled': false, 'properties': {'c': "
                  + KEYWORD
                  + "}}"),
          fields(
              "contexts",
              "'kind': "
                  + KEYWORD
                  + ", 's': {'type': 'completion', 'contexts': [{'name': 'kind', 'type': 'category', 'path': 'kind'}]}, 'far': {'type': 'completion', 'contexts': [{'name': 'at', 'type': 'geo', 'precision': '5km'}]}"),
          fields(
              "parameters",
              "'a': {'type': 'keyword', 'null_value': '', 'meta': {'unit': \"it's\"}}, 'f': {'type': 'flattened', 'depth_limit': 5, 'index': false}, 'b': {'type': 'binary', 'doc_values': true}, 'g': {'type': 'geo_point', 'ignore_malformed': true}, 'r': {'type': 'long_range', 'index': false}"),
          fields(
              "deeper than a class can be",
              "'a': {'properties': {".repeat(21) + "'b': " + KEYWORD + "}}".repeat(21)),
          new Case(
              "a document named as an annotation",
              "Document",
              "{'properties': {'document': {'properties': {'a': " + KEYWORD + "}}}}"),
          new Case(
              "runtime fields",
              "Item",
              "{'dynamic': 'runtime', 'runtime': {'k': {'type': 'long'}}, 'properties': {'k': "
                  + KEYWORD
                  + ", 'o': {'properties': {'n': "
                  + KEYWORD
                  + "}}}}"),
          new Case(
              "no objects",
              "Item",
              "{'subobjects': false, 'properties': {'a.b': " + KEYWORD + "}}"),
          new Case("no fields", "Item", "{'properties': {}}"),
          new Case(
              "templates and root parameters",
              "Item",
              "{'date_detection': false, '_routing': {'required': true}, 'dynamic_templates': [{'b': {'match': '^x\\\\d', 'match_pattern': 'regex', 'mapping': {'type': 'ip'}}}, {'a': {'path_match': 'o.*', 'mapping': "
                  + KEYWORD
                  + "}}], 'properties': {'o': {'properties': {'k': "
                  + KEYWORD
                  + "}}}}"),
          new Case(
              "mapped by the engine",
              "Item",
              "{'properties': {'s': {'type': 'text', 'fields': {'keyword': {'type': 'keyword', 'ignore_above': 256}}}, 'f': {'type': 'float'}, 'n': {'type': 'long'}, 'o': {'type': 'object'}}}"));

  private static Compilation compiled;

  record Case(String title, String simpleName, String mapping) {
    String className() {
      return "c" + CASES.indexOf(this) + "." + simpleName;
    }

    @Override
    public String toString() {
      return title;
    }
  }

  private static Case fields(String title, String properties) {
    return new Case(title, "Item", Scaffolds.strict(properties));
  }

  private static String numbered(int count, String mapping) {
    return IntStream.range(0, count)
        .mapToObj(n -> "'field_" + n + "': " + mapping)
        .collect(Collectors.joining(", "));
  }

  static List<Case> cases() {
    return CASES;
  }

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    // The deep case names a resource for its limit, which has no bearing on the mapping.
    Files.writeString(folder.resolve("item-settings.json"), "{}");
    compiled =
        new Compilation(
            folder,
            CASES.stream()
                .collect(
                    Collectors.toMap(
                        Case::className,
                        each ->
                            Scaffolds.of(
                                    each.mapping(), Scaffolds.request(each.className(), "", ""))
                                .asciiSource())));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theClassGivesTheSameMapping(Case each) throws ReflectiveOperationException {
    assertThat(Compilation.paths(compiled.mapping(each.className())))
        .containsExactlyInAnyOrderEntriesOf(Compilation.paths(Scaffolds.json(each.mapping())));
  }
}
