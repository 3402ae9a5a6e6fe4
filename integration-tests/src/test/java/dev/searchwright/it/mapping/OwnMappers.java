package dev.searchwright.it.mapping;

import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.searchwright.search.DocumentMapper;
import dev.searchwright.search.Index;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Checks on a mapper of a user's own. */
final class OwnMappers {
  private OwnMappers() {}

  static void assertRefused(Index<?> type, ObjectMapper mapper, String... says) {
    InputStream reply =
        new ByteArrayInputStream("{\"hits\":{\"hits\":[]}}".getBytes(StandardCharsets.UTF_8));

    assertThatIllegalStateException()
        .isThrownBy(() -> type.search().read(reply, DocumentMapper.of(mapper)))
        .withMessageContainingAll(says);
  }
}
