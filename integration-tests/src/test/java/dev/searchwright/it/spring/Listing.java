package dev.searchwright.it.spring;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.springframework.data.annotation.Id;
import org.springframework.data.domain.Range;
import org.springframework.data.elasticsearch.annotations.CompletionField;
import org.springframework.data.elasticsearch.annotations.DateFormat;
import org.springframework.data.elasticsearch.annotations.Document;
import org.springframework.data.elasticsearch.annotations.Dynamic;
import org.springframework.data.elasticsearch.annotations.Field;
import org.springframework.data.elasticsearch.annotations.FieldType;
import org.springframework.data.elasticsearch.annotations.GeoPointField;
import org.springframework.data.elasticsearch.annotations.InnerField;
import org.springframework.data.elasticsearch.annotations.Mapping;
import org.springframework.data.elasticsearch.annotations.MappingAlias;
import org.springframework.data.elasticsearch.annotations.MultiField;
import org.springframework.data.elasticsearch.annotations.Setting;
import org.springframework.data.elasticsearch.core.geo.GeoPoint;
import org.springframework.data.elasticsearch.core.suggest.Completion;

/** An entity with a property of each kind that every test engine can map. */
@Document(indexName = "#{@environment.getProperty('listings')}")
@Setting(replicas = 0)
@Mapping(aliases = @MappingAlias(name = "size", path = "room_count"))
class Listing {
  enum Kind {
    FLAT,
    HOUSE
  }

  record Offer(
      @Field(name = "by", type = FieldType.Keyword) String bidder,
      @Field(type = FieldType.Date, format = DateFormat.basic_date) LocalDate day,
      int amount) {}

  record Address(String city, Integer floor) {}

  @Id Long number;

  @MultiField(
      mainField = @Field(type = FieldType.Text, copyTo = "everything"),
      otherFields = @InnerField(suffix = "raw", type = FieldType.Keyword, ignoreAbove = 50))
  String title;

  @Field(type = FieldType.Text)
  String everything;

  @Field(name = "room_count", type = FieldType.Integer)
  int rooms;

  @Field(type = FieldType.Keyword)
  Kind kind;

  @Field(type = FieldType.Keyword, storeNullValue = true, nullValue = "none")
  String agent;

  @Field(type = FieldType.Double)
  BigDecimal price;

  @Field(type = FieldType.Long)
  Double area;

  @Field(type = FieldType.Text)
  Integer postcode;

  @Field(type = FieldType.Date)
  Instant listed;

  @Field(type = FieldType.Date, format = DateFormat.epoch_millis)
  Instant seen;

  @Field(type = FieldType.Date, format = DateFormat.basic_date_time)
  OffsetDateTime viewing;

  @Field(
      type = FieldType.Date,
      format = {},
      pattern = "dd.MM.uuuu HH:mm")
  LocalDateTime closing;

  @Field(type = FieldType.Date)
  Long stamp;

  @Field(type = FieldType.Integer_Range)
  Range<Integer> guests;

  @Field(type = FieldType.Nested)
  List<Offer> offers;

  @Field(type = FieldType.Object, dynamic = Dynamic.FALSE)
  Address hidden;

  @GeoPointField double[] pair;
  @CompletionField Completion suggest;
  GeoPoint place;
  Kind guessedKind;
  Instant created;
  Duration lease;
  Address address;
  Map<String, Integer> scores;
  Float neverSet;

  static Listing sample(int n) {
    Instant at = Instant.parse("2024-03-05T10:11:12.123Z").plus(Duration.ofDays(n));
    Listing listing = new Listing();
    listing.number = (long) n;
    listing.title = "Sunny place " + n;
    listing.rooms = n;
    listing.kind = n == 1 ? Kind.FLAT : Kind.HOUSE;
    listing.guessedKind = listing.kind;
    listing.agent = n == 1 ? null : "Bo";
    listing.price = new BigDecimal(n + ".5");
    listing.area = n + 0.75;
    listing.postcode = 1000 + n;
    listing.listed = at;
    listing.seen = at;
    listing.viewing = at.atOffset(ZoneOffset.UTC);
    listing.closing = LocalDateTime.of(2024, 4, n, 9, 30);
    listing.stamp = at.toEpochMilli();
    listing.guests = Range.rightOpen(n, n + 1);
    listing.offers = List.of(new Offer("b" + n, LocalDate.of(2024, 3, n), n));
    listing.hidden = new Address("Oslo", n);
    listing.pair = new double[] {20.0 * n, 10.0 * n};
    listing.suggest = new Completion(List.of("sun" + n));
    listing.suggest.setWeight(n);
    listing.place = new GeoPoint(10.0 * n, 20.0 * n);
    listing.created = at;
    listing.lease = Duration.ofHours(n);
    listing.address = new Address("City " + n, n);
    listing.scores = Map.of("light", n);
    return listing;
  }
}
