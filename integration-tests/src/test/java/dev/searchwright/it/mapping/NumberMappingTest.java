package dev.searchwright.it.mapping;

import static dev.searchwright.it.mapping.NumbersFields.NUMBERS;
import static dev.searchwright.it.mapping.WideFields.WIDE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Keyword;
import dev.searchwright.annotation.Mapping;
import dev.searchwright.annotation.NumberType;
import dev.searchwright.annotation.Numeric;
import dev.searchwright.client.Update;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.query.Query;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

class NumberMappingTest {

  @Document(index = "numbers", name = "Numbers")
  record Numbers(
      @Id long id,
      byte tiny,
      short small,
      int whole,
      float single,
      double precise,
      BigDecimal decimal,
      BigInteger big,
      @Numeric(NumberType.HALF_FLOAT) float half,
      @Numeric(NumberType.SHORT) int narrowed,
      @Keyword long code,
      @Mapping(nullValue = "-1") Integer optional) {}

  @Document(index = "wide", name = "Wide")
  record Wide(
      @Id String id,
      @Numeric(value = NumberType.SCALED_FLOAT, scalingFactor = 100) BigDecimal price,
      @Numeric(NumberType.UNSIGNED_LONG) BigInteger hash) {}

  @Document(index = "tickets")
  record Ticket(@Id OptionalLong number, BigDecimal price) {}

  private static final long BEYOND_DOUBLES = 9_007_199_254_740_993L;
  private static final String FIRST_ID = Long.toString(BEYOND_DOUBLES);
  private static final Numbers FIRST =
      new Numbers(
          BEYOND_DOUBLES,
          (byte) -128,
          (short) 300,
          7,
          0.1f,
          0.1,
          new BigDecimal("19.90"),
          BigInteger.TEN,
          1.5f,
          5,
          42,
          null);
  private static final Numbers SECOND =
      new Numbers(
          BEYOND_DOUBLES - 1,
          (byte) 1,
          (short) 1,
          1,
          1,
          1,
          BigDecimal.ONE,
          BigInteger.ONE,
          1,
          1,
          1,
          1);

  private static Loaded<Numbers> numbers(Engine engine) {
    return Loaded.shared(engine, NUMBERS, List.of(FIRST, SECOND));
  }

  @EngineTest
  void theIndexVerifies(Engine engine) {
    assertThat(engine.client().verify(numbers(engine).index())).isEmpty();
  }

  @EngineTest
  void documentsReadBack(Engine engine) {
    assertThat(numbers(engine).get(FIRST_ID)).isEqualTo(FIRST);
  }

  @EngineTest
  void longKeysKeepEveryDigit(Engine engine) {
    assertThat(numbers(engine).keys(NUMBERS.id))
        .containsExactly(BEYOND_DOUBLES - 1, BEYOND_DOUBLES);
  }

  @EngineTest
  void byteKeys(Engine engine) {
    assertThat(numbers(engine).keys(NUMBERS.tiny)).containsExactly((byte) -128, (byte) 1);
  }

  @EngineTest
  void floatKeysAreNotWidened(Engine engine) {
    assertThat(numbers(engine).keys(NUMBERS.single)).containsExactly(0.1f, 1f);
  }

  @EngineTest
  void keywordKeysAreNumbers(Engine engine) {
    assertThat(numbers(engine).keys(NUMBERS.code)).containsExactly(1L, 42L);
  }

  @EngineTest
  void anUpdatedFloatIsNotWidened(Engine engine) {
    try (Loaded<Numbers> numbers = Loaded.of(engine, NUMBERS, List.of(FIRST))) {
      numbers
          .client()
          .update(numbers.index(), FIRST_ID, Update.of(NUMBERS).set(NUMBERS.single, 1.1f));
      assertThat(numbers.get(FIRST_ID).single()).isEqualTo(1.1f);
    }
  }

  @EngineTest
  void anOptionalNumberCanBeTheId(Engine engine) {
    var ticket = NumberMappingTestTicketFields.TICKET;
    List<Ticket> tickets =
        List.of(
            new Ticket(OptionalLong.of(7), BigDecimal.TEN),
            new Ticket(OptionalLong.empty(), BigDecimal.ZERO));
    try (Loaded<Ticket> loaded = Loaded.of(engine, ticket, tickets)) {
      assertThat(loaded.ids(ticket.price.in(BigDecimal.ONE, BigDecimal.TEN))).containsExactly("7");
      assertThat(loaded.ids(ticket.number.missing())).hasSize(1);
    }
  }

  @Nested
  @ParameterizedClass
  @MethodSource("queries")
  class FindsTheFirst {
    @Parameter Query<Numbers> query;

    static List<Query<Numbers>> queries() {
      return List.of(
          NUMBERS.id.eq(BEYOND_DOUBLES),
          NUMBERS.id.gt(BEYOND_DOUBLES - 1),
          NUMBERS.tiny.lt(0),
          NUMBERS.small.in(299, 300),
          NUMBERS.whole.between(7, 7),
          NUMBERS.single.eq(0.1f),
          NUMBERS.single.lte(0.1f),
          NUMBERS.single.gte(0.1f).and(NUMBERS.single.lt(1f)),
          NUMBERS.single.gt(0.1f).negate(),
          NUMBERS.single.between(0.1f, 0.1f),
          NUMBERS.single.in(0.1f, 0.2f),
          NUMBERS.id.lte(BEYOND_DOUBLES - 1).negate(),
          NUMBERS.id.between(BEYOND_DOUBLES, BEYOND_DOUBLES),
          NUMBERS.precise.lte(0.1),
          NUMBERS.precise.eq(0.1),
          NUMBERS.decimal.eq(19.9),
          NUMBERS.decimal.gt(19),
          NUMBERS.big.eq(BigInteger.TEN),
          NUMBERS.half.eq(1.5f),
          NUMBERS.narrowed.gte(5),
          NUMBERS.code.eq(42L),
          NUMBERS.optional.eq(-1));
    }

    @EngineTest
    void onTheEngine(Engine engine) {
      assertThat(numbers(engine).ids(query)).containsExactly(FIRST_ID);
    }
  }

  @Nested
  @NotOn(
      value = EngineKind.ELASTICSEARCH,
      because = "its slim build lacks scaled_float and unsigned_long")
  class ScaledAndUnsigned {
    private static final BigInteger LARGEST = BigInteger.TWO.pow(64).subtract(BigInteger.ONE);
    private static final Wide WIDEST = new Wide("a", new BigDecimal("19.99"), LARGEST);

    private static Loaded<Wide> wide(Engine engine) {
      return Loaded.shared(
          engine, WIDE, List.of(WIDEST, new Wide("b", new BigDecimal("20.00"), BigInteger.ONE)));
    }

    @EngineTest
    void theIndexVerifies(Engine engine) {
      assertThat(engine.client().verify(wide(engine).index())).isEmpty();
    }

    @EngineTest
    void documentsReadBack(Engine engine) {
      assertThat(wide(engine).get("a")).isEqualTo(WIDEST);
    }

    @EngineTest
    void aScaledNumberIsCompared(Engine engine) {
      assertThat(wide(engine).ids(WIDE.price.lt(20))).containsExactly("a");
    }

    @EngineTest
    void theLargestIsFound(Engine engine) {
      assertThat(wide(engine).ids(WIDE.hash.eq(LARGEST))).containsExactly("a");
    }

    @EngineTest
    void theLargestIsABucketKey(Engine engine) {
      assertThat(wide(engine).keys(WIDE.hash)).containsExactly(BigInteger.ONE, LARGEST);
    }
  }
}
