package dev.searchwright.spring;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Reads what Spring Boot's configuration processor writes for IDEs. */
class MetadataTest {
  @Test
  void eachPropertyIsDescribedForIdesAndInTheDocs() throws Exception {
    Path classes =
        Path.of(Cluster.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    JsonNode properties =
        new ObjectMapper()
            .readTree(classes.resolve("META-INF/spring-configuration-metadata.json").toFile())
            .path("properties");
    String page = Files.readString(Path.of("../../docs/spring-boot.md"));

    assertThat(properties.findValuesAsText("name"))
        .contains(
            "searchwright.uris",
            "searchwright.ssl.bundle",
            "searchwright.documents",
            "management.health.searchwright.enabled");
    assertThat(properties)
        .allSatisfy(
            property -> {
              assertThat(property.path("description").asText()).isNotBlank();
              assertThat(page).contains(property.path("name").asText());
            });
  }
}
