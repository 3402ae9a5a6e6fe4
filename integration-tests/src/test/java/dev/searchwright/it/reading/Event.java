package dev.searchwright.it.reading;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.searchwright.annotation.Completion;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Nested;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A log event, whose fields other programs spell in several ways. */
@Document(index = "events")
public record Event(
    @Id @Nullable String id,
    @Nullable String service,
    @Nullable Integer status,
    @Nullable Log log,
    @JsonProperty("host.name") @Nullable String host,
    @Nullable List<String> tags,
    @Nested @Nullable List<Span> spans,
    @Completion @Nullable String hint) {
  public record Log(@Nullable String level, @Nullable String logger) {}

  public record Span(@Nullable String name, @Nullable Integer millis) {}
}
