package dev.searchwright.internal.binding;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.searchwright.annotation.*;
import dev.searchwright.value.GeoPoint;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.NullUnmarked;

/** A document whose names have dots and whose objects lie within each other. */
@Document(index = "traces")
@NullUnmarked
public record Trace(
    @Id String id,
    Instant at,
    Log log,
    @JsonProperty("host.name") String host,
    @JsonProperty("host.os.family") String family,
    @JsonProperty("host.geo") Geo geo,
    List<String> tags,
    List<Log> causes,
    Map<String, String> labels) {
  public record Log(
      Level level,
      Integer line,
      Boolean sampled,
      @JsonProperty("origin.file") String file,
      List<Double> millis) {}

  public record Geo(GeoPoint point, Long cell) {}

  public enum Level {
    INFO,
    WARN,
    ERROR
  }
}
