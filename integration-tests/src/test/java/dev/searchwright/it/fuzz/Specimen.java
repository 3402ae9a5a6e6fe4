package dev.searchwright.it.fuzz;

import static dev.searchwright.it.fuzz.SpecimenFields.SPECIMEN;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.searchwright.SearchException;
import dev.searchwright.annotation.DateTime;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Ip;
import dev.searchwright.annotation.Nested;
import dev.searchwright.annotation.Text;
import dev.searchwright.value.GeoPoint;
import dev.searchwright.value.GeoShape;
import dev.searchwright.value.Range;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.function.Supplier;

/** A field for each parser. */
@Document(index = "specimens")
record Specimen(
    @Id String id,
    String word,
    @Text String text,
    Long count,
    BigDecimal price,
    List<String> tags,
    Instant moment,
    @DateTime(nanos = true) Instant tick,
    @DateTime(format = "epoch_second") Instant second,
    @DateTime(format = "dd.MM.yyyy||basic_date") LocalDate day,
    @DateTime(format = "date_time") OffsetDateTime offset,
    ZonedDateTime zoned,
    LocalDateTime local,
    YearMonth month,
    LocalTime time,
    Range<Instant> period,
    InetAddress address,
    @Ip String addressText,
    Range<InetAddress> block,
    GeoPoint place,
    GeoShape area,
    @Nested List<Part> parts) {

  record Part(String name) {}

  /** Reads some bytes as the value of each of these members, both as they are and as a string. */
  static void readAs(byte[] value, String... members) {
    String text = new String(value, UTF_8);
    for (String member : members) {
      for (String json : List.of(text, TextNode.valueOf(text).toString())) {
        String reply =
            "{\"hits\":{\"hits\":[{\"_id\":\"1\",\"_source\":{\"" + member + "\":" + json + "}}]}}";
        allowing(
            SearchException.class,
            () ->
                SPECIMEN
                    .search()
                    .read(new ByteArrayInputStream(reply.getBytes(UTF_8)))
                    .documents());
      }
    }
  }

  /** Runs a step that may throw the one kind of exception, with a message. */
  static void allowing(Class<? extends RuntimeException> documented, Supplier<?> step) {
    try {
      String unused = String.valueOf(step.get());
    } catch (RuntimeException e) {
      if (!documented.isInstance(e) || e.getMessage() == null) {
        throw e;
      }
    }
  }
}
