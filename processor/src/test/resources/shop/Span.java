package shop;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.searchwright.annotation.*;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** The mappings of an index that another program made. */
@Document(index = "spans", parameters = "{'date_detection': false}")
@FieldAlias(name = "@timestamp", path = "start")
public record Span(
    @Id(inSource = false) String id,
    Instant start,
    @DateTime long end,
    Level level,
    @Wildcard @SubField(name = "text", type = SubFieldType.MATCH_ONLY_TEXT) String url,
    @ConstantKeyword("traces") String dataset,
    @SoftwareVersion String agent,
    @MatchOnlyText @Mapping(copyTo = "all") String message,
    @MatchOnlyText String all,
    @Text @Mapping(parameters = "{'index_options': 'docs'}") String stack,
    @SubField(name = "words", type = SubFieldType.TOKEN_COUNT) String name,
    @Mapping(parameters = "{'type': 'rank_feature'}") Double rank,
    @Open Map<String, Long> counters,
    @Nested List<Map<String, Object>> links,
    @JsonAnyGetter @JsonAnySetter Map<String, Object> other) {
  public enum Level {
    LOW(5),
    HIGH(100);

    @JsonValue final int number;

    Level(int number) {
      this.number = number;
    }
  }
}
