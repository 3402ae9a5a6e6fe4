package dev.searchwright.it.compat.program;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.searchwright.annotation.Codec;
import dev.searchwright.annotation.Completion;
import dev.searchwright.annotation.DateTime;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Nested;
import dev.searchwright.annotation.Text;
import dev.searchwright.value.GeoPoint;
import dev.searchwright.value.ValueCodec;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Its settings lie in a package that the program's module opens to {@code dev.searchwright} alone.
 */
@Document(index = "sales", settings = "dev/searchwright/it/compat/program/sale-settings.json")
public record Sale(
    @Id String id,
    @Text(keyword = true, analyzer = "lowered") String title,
    Kind kind,
    String customer,
    double price,
    Fee fee,
    Instant placed,
    @DateTime(format = "dd/MM/yyyy") LocalDate due,
    GeoPoint shop,
    @Completion String hint,
    @Nested List<Note> notes) {
  /** When the first sale was placed. */
  public static final Instant START = Instant.parse("2026-01-01T00:10:00Z");

  /** An enum with a stored name of its own. */
  public enum Kind {
    @JsonProperty("web")
    ONLINE,
    SHOP
  }

  /** A nested element. */
  public record Note(String author, int stars) {}

  /** A value with a codec. */
  @Codec(Fee.InCents.class)
  public record Fee(long cents) {
    /** Stores the cents alone. */
    public static final class InCents implements ValueCodec<Fee, Long> {
      @Override
      public Long encode(Fee value) {
        return value.cents();
      }

      @Override
      public Fee decode(Long stored) {
        return new Fee(stored);
      }
    }
  }

  /** Sale {@code n}, placed {@code n} hours after the first. Prices run 10, 20, 30 and repeat. */
  public static Sale number(int n) {
    return new Sale(
        "s" + n,
        n % 2 == 0 ? "Café lamp" : "Red chair",
        Kind.values()[n % 2],
        List.of("ann", "bob", "cy").get(n % 3),
        10 + n % 3 * 10,
        new Fee(n),
        START.plus(Duration.ofHours(n)),
        LocalDate.of(2026, 2, 1 + n),
        new GeoPoint(50 + n, 4),
        "lamp " + (char) ('a' + n),
        List.of(new Note("eve", n)));
  }

  /** The sales from one number up to, but without, another. */
  public static List<Sale> numbers(int from, int to) {
    return IntStream.range(from, to).mapToObj(Sale::number).toList();
  }
}
