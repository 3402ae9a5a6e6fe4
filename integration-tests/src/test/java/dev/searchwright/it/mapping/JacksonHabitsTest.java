package dev.searchwright.it.mapping;

import static dev.searchwright.it.mapping.LegacyFields.LEGACY;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import com.fasterxml.jackson.datatype.jsr310.deser.LocalDateDeserializer;
import com.fasterxml.jackson.datatype.jsr310.ser.LocalDateSerializer;
import dev.searchwright.annotation.Codec;
import dev.searchwright.annotation.DateTime;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.client.SearchClient;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.query.Query;
import dev.searchwright.search.DocumentMapper;
import dev.searchwright.value.ValueCodec;
import java.sql.Timestamp;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Jackson habits that would each store another value than queries send, or lose one. */
@SuppressWarnings("JavaUtilDate") // Users have it.
class JacksonHabitsTest {
  @Document(index = "legacy", name = "Legacy")
  @JsonInclude(JsonInclude.Include.NON_DEFAULT)
  static class Legacy {
    @Id public Optional<String> id = Optional.of("a");
    public int stock;

    @JsonSerialize(using = ToStringSerializer.class)
    public Long serial = 9_007_199_254_740_993L;

    @JsonSerialize(using = LocalDateSerializer.class)
    @JsonDeserialize(using = LocalDateDeserializer.class)
    @DateTime(format = "basic_date")
    public LocalDate made = LocalDate.of(2020, 1, 2);

    public Date seen = new Timestamp(1_600_000_000_000L);

    @Codec(InSeconds.class)
    public Timestamp stamped = new Timestamp(1_600_000_000_000L);

    public ZoneId zone = ZoneId.of("Europe/Paris");
    public UUID token = new UUID(3, 4);
    public List<String> tags = new ArrayList<>(List.of("one"));
    public final LocalDate sold;

    @JsonCreator
    Legacy(@JsonProperty("sold") @JsonFormat(pattern = "dd/MM/yyyy") LocalDate sold) {
      this.sold = sold;
    }

    public List<String> getAllTags() {
      return tags;
    }
  }

  static class InSeconds implements ValueCodec<Timestamp, Long> {
    @Override
    public Long encode(Timestamp value) {
      return value.getTime() / 1000;
    }

    @Override
    public Timestamp decode(Long stored) {
      return new Timestamp(stored * 1000);
    }
  }

  private static final Legacy STORED = new Legacy(LocalDate.of(2021, 3, 4));

  /** An index that was written with a plain mapper of the user's own. */
  private record Written(Loaded<Legacy> loaded) implements AutoCloseable {
    static Written on(Engine engine) {
      SearchClient client =
          SearchClient.builder(engine.uri()).mapper(DocumentMapper.of(new ObjectMapper())).build();
      Loaded<Legacy> loaded = new Loaded<>(client, LEGACY.index(engine.newIndexName("legacy")));
      client.createIndex(loaded.index());
      return new Written(loaded.with(List.of(STORED)));
    }

    @Override
    public void close() {
      loaded.close();
    }
  }

  private static Loaded<Legacy> legacy(Engine engine) {
    return engine.once(Written.class, () -> Written.on(engine)).loaded;
  }

  @EngineTest
  void theDocumentComesBackWhole(Engine engine) {
    assertThat(legacy(engine).get("a"))
        .usingRecursiveComparison()
        .withComparatorForType(Comparator.comparing(Date::getTime), Date.class)
        .isEqualTo(STORED);
  }

  @EngineTest
  void aFormatOnACreatorParameterIsFollowed(Engine engine) {
    assertThat(
            engine
                .call("GET", "/" + legacy(engine).index() + "/_source/a", null)
                .get("sold")
                .asText())
        .isEqualTo("04/03/2021");
  }

  @Nested
  @ParameterizedClass
  @MethodSource("queries")
  class FindsIt {
    @Parameter Query<Legacy> query;

    static List<Query<Legacy>> queries() {
      return List.of(
          LEGACY.stock.eq(0),
          LEGACY.serial.eq(STORED.serial),
          LEGACY.made.eq(STORED.made),
          LEGACY.seen.eq(STORED.seen),
          LEGACY.stamped.eq(STORED.stamped),
          LEGACY.zone.eq(STORED.zone),
          LEGACY.sold.eq(STORED.sold));
    }

    @EngineTest
    void onTheEngine(Engine engine) {
      assertThat(legacy(engine).ids(query)).containsExactly("a");
    }
  }
}
