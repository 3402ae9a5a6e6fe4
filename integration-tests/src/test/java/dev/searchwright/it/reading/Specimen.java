package dev.searchwright.it.reading;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.searchwright.annotation.*;
import dev.searchwright.value.GeoPoint;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.InetAddress;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.NullUnmarked;

/** A property of each kind that has doc values, all in one object so that paths have a dot. */
@Document(index = "specimens")
@NullUnmarked
public record Specimen(@Id String id, Values v) {
  @SuppressWarnings("ArrayRecordComponent")
  public record Values(
      String text,
      Character letter,
      UUID uuid,
      Level level,
      Priority priority,
      @Numeric(NumberType.INTEGER) Priority rank,
      Byte tiny,
      Short small,
      Integer whole,
      Long big,
      BigInteger huge,
      @Keyword Integer code,
      Float single,
      Double real,
      BigDecimal exact,
      @Numeric(NumberType.HALF_FLOAT) Float half,
      Boolean flag,
      InetAddress address,
      @Ip String ip,
      GeoPoint point,
      @Mapping(ignoreMalformed = true) GeoPoint wrapped,
      @Mapping(nullValue = "5") int fallback,
      List<String> texts,
      int[] wholes,
      List<GeoPoint> points,
      List<Instant> times,
      @JsonProperty("a.b") String dotted,
      Instant time,
      @DateTime(nanos = true) Instant nanos,
      @DateTime String timeText,
      @DateTime Long millis,
      @DateTime(format = "epoch_second||strict_date_optional_time") Long seconds,
      @DateTime(format = "epoch_millis||strict_date") Long day,
      @DateTime(format = "date_optional_time") Instant loose,
      @DateTime(format = "strict_date_time||epoch_millis") Instant strictTime,
      @DateTime(format = "date_time") Instant dateTime,
      @DateTime(format = "date_time_no_millis") Instant noMillis,
      @DateTime(format = "date") Instant date,
      @DateTime(format = "strict_date||dd-MM-yyyy") Instant twoWays,
      @DateTime(format = "strict_year_month_day") Instant yearMonthDay,
      @DateTime(format = "year_month") Instant yearMonth,
      @DateTime(format = "basic_date_time") Instant basic,
      @DateTime(format = "ordinal_date_time") Instant ordinal,
      @DateTime(format = "date_hour_minute_second_fraction") Instant fraction,
      @DateTime(format = "date_hour_minute_second") Instant local,
      @DateTime(format = "iso8601") Instant iso,
      @DateTime(format = "yyyy-MM-dd HH:mm:ss||yyyy/MM/dd") Instant pattern) {}

  public enum Level {
    INFO,
    ERROR
  }

  public enum Priority {
    LOW(5),
    HIGH(100);

    private final int number;

    Priority(int number) {
      this.number = number;
    }

    @JsonValue
    public int number() {
      return number;
    }
  }
}
