package dev.searchwright.internal.index;

import static dev.searchwright.internal.index.CommentedFields.COMMENTED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.Dialect;
import dev.searchwright.annotation.Document;
import org.junit.jupiter.api.Test;

class SettingsResourceTest {
  @Document(index = "commented", name = "Commented", settings = "index/commented.json")
  record Commented(String name) {}

  @Test
  void commentsAreLeftOutAndTheirLookAlikesInStringsKept() {
    assertThat(COMMENTED.mappingJson(Dialect.OPENSEARCH))
        .startsWith(
            "{\"settings\":{\"number_of_shards\":2,\"analysis\":{\"char_filter\":{\"urls\":{\"type\":\"pattern_replace\",\"pattern\":\"https://é/* a */\"}}}},");
  }
}
