package dev.searchwright.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each form and encoding of a file gives the same class. */
class MappingFileTest {
  private static final String MAPPING =
      "{'properties': {'caf\u00e9': {'type': 'keyword', 'ignore_above': 9}, 'o': {'properties': {'n': {'type': 'long'}}}}}";
  private static final String TEXT = Scaffolds.json(MAPPING).toPrettyString();
  private static final String SOURCE = Scaffolds.of(MAPPING).source();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'mappings': M, 'settings': {'number_of_shards': 1}, 'aliases': {}}",
        "{'mappings': {'_doc': M}}",
        "{'_doc': M}",
        "{'items': {'mappings': M}}",
        "{'properties': {'mappings': M}}",
        "{'items': {'aliases': {}, 'mappings': M, 'settings': {'index': {'uuid': 'x'}}}}",
        "{'items-1': {'mappings': M}, 'items-2': {'mappings': M}}",
        "{'index_patterns': ['items*'], 'order': 1, 'mappings': M}",
        "{'template': 'items*', 'mappings': {'_default_': M}}",
        "{'name': {'order': 0, 'index_patterns': ['items*'], 'mappings': M}}",
        "{'index_patterns': 'items*', 'template': {'mappings': M}}",
        "{'template': {'mappings': M}}",
        "{'name': 'a', 'component_template': {'template': {'mappings': M}}}",
        "{'index_templates': [{'name': 'a', 'index_template': {'template': {'mappings': M}}}]}",
        "{'component_templates': [{'name': 'a', 'component_template': {'template': {'mappings': M}}}]}",
        "{'o.n': {'type': 'long', 'index': 'true', 'doc_values': true}, 'caf\u00e9': {'ignore_above': '9', 'type': 'keyword'}}"
      })
  void eachFormGivesTheSameClass(String form) {
    assertThat(Scaffolds.of(form.replace("M", MAPPING)).source()).isEqualTo(SOURCE);
  }

  static Stream<Arguments> encodings() {
    return Stream.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")
        .flatMap(charset -> Stream.of(Arguments.of(charset, true), Arguments.of(charset, false)));
  }

  @ParameterizedTest
  @MethodSource("encodings")
  void eachEncodingGivesTheSameClass(Charset charset, boolean marked) {
    assertThat(read(((marked ? "\uFEFF" : "") + TEXT.replace("\n", "\r\n")).getBytes(charset)))
        .isEqualTo(SOURCE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "// saved\n",
        "/* saved */",
        "```json\n",
        "# saved\nPUT /items?pretty\n",
        "PUT _index_template/a\r\n",
        "HTTP/1.1 200 OK\r\ncontent-type: application/json\r\n\r\n"
      })
  void whatAToolPutsFirstIsPassedOver(String start) {
    assertThat(read((start + TEXT).getBytes(StandardCharsets.UTF_8))).isEqualTo(SOURCE);
  }

  @Test
  void aCodePageIsNotGuessed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(TEXT.getBytes(StandardCharsets.ISO_8859_1)))
        .withMessageContainingAll("line 3", "Save it as UTF-8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ' '                                                   | holds no mapping
      []                                                    | holds no mapping
      {"name": "a document"}                                | holds no mapping
      {"properties": {                                      | is not JSON in line 1
      {"properties": {}} {}                                 | goes on after its JSON value
      {"properties": {"a": {}, "a": {}}}                    | Duplicate field
      {"properties": {"a": "keyword"}}                      | the field a must be an object
      {"properties": {"a": {"type": "long"}, "a.b": {}}}    | a.b lies below a field that is not an object
      {"error": {"reason": "no such index"}, "status": 404} | error, not a mapping: no such index
      {"index_patterns": ["a"], "composed_of": ["base"]}    | is composed of base
      """)
  void aBadFileIsRefusedWithTheCause(String text, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(text.getBytes(StandardCharsets.UTF_8)))
        .withMessageContaining(cause);
  }

  @Test
  void componentsThatAreNotInTheFileAreNamed() {
    assertThat(
            Scaffolds.of("{'composed_of': ['base'], 'template': {'mappings': " + MAPPING + "}}")
                .notes()
                .warnings())
        .anyMatch(note -> note.contains("is composed of base"));
  }

  @Test
  void aDataStreamHasItsTimestamp() {
    assertThat(
            Scaffolds.of("{'data_stream': {}, 'template': {'mappings': " + MAPPING + "}}").source())
        .contains("@JsonProperty(\"@timestamp\") Instant timestamp");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{'shop': {'mappings': M}} | shop",
        "{'index_patterns': ['logs-*'], 'mappings': M} | logs",
        "M | flight-leg"
      })
  void theFileMayNameTheIndex(String form, String index, @TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("m.json"), Scaffolds.json(form.replace("M", MAPPING)).toString());
    assertThat(Scaffold.ofFile(file, "", Scaffolds.request("app.FlightLeg", "", "")).source())
        .contains("index = \"" + index + "\"");
  }

  private static String read(byte[] bytes) {
    return Scaffolds.of(bytes, Scaffolds.request()).source();
  }
}
