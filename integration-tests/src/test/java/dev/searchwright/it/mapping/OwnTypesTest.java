package dev.searchwright.it.mapping;

import static dev.searchwright.it.mapping.InvoiceFields.INVOICE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import dev.searchwright.annotation.Codec;
import dev.searchwright.annotation.DateTime;
import dev.searchwright.annotation.Depth;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.client.SearchClient;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.query.Query;
import dev.searchwright.search.DocumentMapper;
import dev.searchwright.search.Index;
import dev.searchwright.value.ValueCodec;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Codecs, {@code @JsonValue}, subtypes and the user's own mapper. */
class OwnTypesTest {
  @Codec(Money.InCents.class)
  record Money(BigDecimal euros) {
    static class InCents implements ValueCodec<Money, Long> {
      @Override
      public Long encode(Money value) {
        return value.euros.movePointRight(2).longValueExact();
      }

      @Override
      public Money decode(Long stored) {
        return new Money(BigDecimal.valueOf(stored, 2));
      }
    }
  }

  record Reference(@JsonValue String text) {}

  record Due(@JsonValue LocalDate day) {}

  enum State {
    OPEN,
    PAID
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "by")
  sealed interface Payment {}

  record Card(String lastDigits) implements Payment {}

  record Cash(int till) implements Payment {}

  @Document(index = "invoices", name = "Invoice")
  record Invoice(
      @Id Reference reference,
      Money total,
      @DateTime(format = "basic_date") Due dueOn,
      State state,
      Payment payment,
      @Depth(1) Invoice replaces) {}

  private static final Invoice OLDEST =
      new Invoice(new Reference("z"), money("0.01"), null, null, null, null);
  private static final Invoice FIRST =
      new Invoice(
          new Reference("a"),
          money("9.50"),
          new Due(LocalDate.of(2020, 1, 2)),
          State.OPEN,
          new Card("1234"),
          OLDEST);
  private static final Invoice SECOND =
      new Invoice(
          new Reference("b"),
          money("10.00"),
          new Due(LocalDate.of(2020, 2, 2)),
          State.PAID,
          new Cash(3),
          FIRST);

  private static Money money(String euros) {
    return new Money(new BigDecimal(euros));
  }

  @EngineTest
  void aSuppliedMapperIsUsedAndNeverChanged(Engine engine) throws IOException {
    ObjectMapper mapper =
        new ObjectMapper()
            .enable(SerializationFeature.INDENT_OUTPUT)
            .setDefaultPropertyInclusion(
                com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL);
    Index<Invoice> index = INVOICE.index(engine.newIndexName("mapper"));

    try (SearchClient client =
        SearchClient.builder(engine.uri()).mapper(DocumentMapper.of(mapper)).build()) {
      client.createIndex(index);
      client.bulk(index, List.of(OLDEST));
    }

    assertThat(engine.call("GET", "/" + index + "/_source/z", null).toString())
        .isEqualTo("{\"reference\":\"z\",\"total\":1}");
    assertThat(mapper.getRegisteredModuleIds()).isEmpty();
    assertThat(mapper.writeValueAsString(OLDEST.total)).contains("\n", "euros");
  }

  private static Loaded<Invoice> invoices(Engine engine) {
    return Loaded.shared(engine, INVOICE, List.of(FIRST, SECOND));
  }

  @EngineTest
  void documentsReadBack(Engine engine) {
    assertThat(invoices(engine).get("b")).isEqualTo(SECOND);
  }

  @EngineTest
  void theIndexVerifies(Engine engine) {
    assertThat(engine.client().verify(invoices(engine).index())).isEmpty();
  }

  @EngineTest
  void aCodecReadsBucketKeys(Engine engine) {
    assertThat(invoices(engine).keys(INVOICE.total)).containsExactly(FIRST.total, SECOND.total);
  }

  @EngineTest
  void aWrappedDateIsABucketKey(Engine engine) {
    assertThat(invoices(engine).keys(INVOICE.dueOn)).containsExactly(FIRST.dueOn, SECOND.dueOn);
  }

  @EngineTest
  void aWrappedStringIsABucketKey(Engine engine) {
    assertThat(invoices(engine).keys(INVOICE.reference))
        .containsExactly(FIRST.reference, SECOND.reference);
  }

  @Nested
  @ParameterizedClass
  @MethodSource("queries")
  class FindsTheFirst {
    @Parameter Query<Invoice> query;

    static List<Query<Invoice>> queries() {
      return List.of(
          INVOICE.reference.eq(FIRST.reference),
          INVOICE.total.lt(SECOND.total),
          INVOICE.dueOn.lt(SECOND.dueOn),
          INVOICE.payment.by.eq("Card"),
          INVOICE.payment.lastDigits.eq("1234"),
          INVOICE.replaces.total.eq(OLDEST.total));
    }

    @EngineTest
    void onTheEngine(Engine engine) {
      assertThat(invoices(engine).ids(query)).containsExactly("a");
    }
  }
}
