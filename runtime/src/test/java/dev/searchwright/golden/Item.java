package dev.searchwright.golden;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.searchwright.annotation.CategoryContext;
import dev.searchwright.annotation.Codec;
import dev.searchwright.annotation.Completion;
import dev.searchwright.annotation.DateTime;
import dev.searchwright.annotation.DenseVector;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.GeoContext;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Ip;
import dev.searchwright.annotation.Keyword;
import dev.searchwright.annotation.Mapping;
import dev.searchwright.annotation.Nested;
import dev.searchwright.annotation.NumberType;
import dev.searchwright.annotation.Numeric;
import dev.searchwright.annotation.SearchAsYouType;
import dev.searchwright.annotation.Text;
import dev.searchwright.value.CompletionInput;
import dev.searchwright.value.GeoPoint;
import dev.searchwright.value.GeoShape;
import dev.searchwright.value.Range;
import dev.searchwright.value.ValueCodec;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** A property of each kind of mapping. Its name is part of every cursor, so it cannot change. */
@SuppressWarnings("ArrayRecordComponent") // No test compares two.
@Document(index = "items")
public record Item(
    @Id String id,
    @Text(keyword = true) String name,
    @Text String summary,
    @Text(fielddata = true) String words,
    @SearchAsYouType String typed,
    Colour colour,
    List<String> tags,
    @JsonProperty("bar_code") @Keyword(ignoreAbove = 20) String barCode,
    UUID uuid,
    Cents fee,
    byte grade,
    short shelf,
    int stock,
    long views,
    @Numeric(NumberType.UNSIGNED_LONG) BigInteger serial,
    float weight,
    double price,
    BigDecimal cost,
    @Numeric(value = NumberType.SCALED_FLOAT, scalingFactor = 100) double rent,
    List<Integer> sizes,
    boolean active,
    Instant added,
    @DateTime(nanos = true) Instant tick,
    @DateTime(format = "yyyy-MM-dd") LocalDate day,
    @DateTime(format = "dd/MM/yyyy HH:mm:ss") LocalDateTime local,
    @DateTime(format = "epoch_second") Instant epoch,
    OffsetDateTime seen,
    @Ip String address,
    GeoPoint store,
    GeoShape area,
    Range<Integer> ages,
    Range<Instant> season,
    Map<String, String> labels,
    @DenseVector(dimensions = 2) float[] vector,
    @Mapping(index = false) String unindexed,
    @Mapping(docValues = false) String unsorted,
    @Completion CompletionInput title,
    @Completion(
            categories = @CategoryContext(name = "colour", from = "colour"),
            places = @GeoContext(name = "near", precision = 4, from = "store"))
        List<String> aliases,
    Seller seller,
    @Nested List<Review> reviews) {

  /** An enum with stored names of its own. */
  public enum Colour {
    @JsonProperty("r")
    RED,
    GREEN
  }

  /** A value with a codec. */
  @Codec(Cents.AsLong.class)
  public record Cents(long amount) {
    /** Stores the amount alone. */
    public static final class AsLong implements ValueCodec<Cents, Long> {
      @Override
      public Long encode(Cents value) {
        return value.amount();
      }

      @Override
      public Cents decode(Long stored) {
        return new Cents(stored);
      }
    }
  }

  /** An object. */
  public record Seller(String country, double rating) {}

  /** A nested path. */
  public record Review(String author, int stars, @Text String body, @Nested List<Reply> replies) {}

  /** A nested path within another. */
  public record Reply(String author, int votes) {}
}
