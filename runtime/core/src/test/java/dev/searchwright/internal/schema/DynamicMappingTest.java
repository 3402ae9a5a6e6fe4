package dev.searchwright.internal.schema;

import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.internal.schema.DynamicMapping.JsonType;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DynamicMappingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      'match':'x','mapping':{'type':'ip'};                            a.b;    STRING; text
      'match':'x','mapping':{'type':'ip'};                            a.b;    DOUBLE; float
      'match':'x','mapping':{'type':'ip'};                            a.b;    DATE;   date
      'match':'x','mapping':{'type':'ip'};                            a.x;    STRING; ip
      'match':['x','*_ip'],'mapping':{'type':'ip'};                   a.b_ip; STRING; ip
      'match':'*','unmatch':'b*','mapping':{'type':'ip'};             a.b;    STRING; text
      'path_match':'a.*','mapping':{'type':'keyword'};                a.b.c;  LONG;   keyword
      'path_match':'a.*','mapping':{'type':'keyword'};                axb;    LONG;   long
      'path_match':'a.*','path_unmatch':'*.c','mapping':{'type':'ip'}; a.b.c; STRING; text
      'match_pattern':'regex','match':'n[0-9]+','mapping':{'type':'short'}; n12; LONG; short
      'match_mapping_type':'long','mapping':{'type':'double'};        a;      STRING; text
      'match_mapping_type':['long','double'],'mapping':{'type':'byte'}; a;    DOUBLE; byte
      'unmatch_mapping_type':'long','mapping':{'type':'keyword'};     a;      LONG;   long
      'match_mapping_type':'*','mapping':{'type':'{dynamic_type}'};   a;      DOUBLE; float
      'match_mapping_type':'string','mapping':{'norms':false};        a;      STRING; text
      'match_mapping_type':'string','runtime':{};                     a;      STRING; keyword
      """)
  void followsATemplate(String template, String path, JsonType value, String mapped) {
    String templates = ("[{'name':{" + template + "}}]").replace('\'', '"');
    assertThat(
            DynamicMapping.of(Map.of("dynamic_templates", templates))
                .mapping(path, value)
                .typeName())
        .isEqualTo(mapped);
  }

  @Test
  void withoutDateDetectionADateIsAString() {
    assertThat(
            DynamicMapping.of(Map.of("date_detection", "false"))
                .mapping("a", JsonType.DATE)
                .fields())
        .containsOnlyKeys("keyword");
  }

  @Test
  void aRuntimeMappingHasKeywords() {
    assertThat(
            DynamicMapping.of(Map.of("dynamic", "\"runtime\""))
                .mapping("a", JsonType.STRING)
                .type())
        .isEqualTo(MappingType.KEYWORD);
  }
}
