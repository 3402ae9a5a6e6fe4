package dev.searchwright.it.client;

import static dev.searchwright.it.client.AccountFields.ACCOUNT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.client.Update;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.search.Index;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes after which a document would not come back as it was meant. */
class LosslessWritesTest {
  private static final BigDecimal LONG = new BigDecimal("12345678901234567.890");

  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "kind")
  sealed interface Means {}

  record Card(String digits) implements Means {}

  @Document(index = "accounts", name = "Account")
  record Account(
      @Id double id,
      @JsonFormat(shape = JsonFormat.Shape.STRING) BigDecimal balance,
      @Nullable LocalDate expires,
      @Nullable Means means) {}

  private static final Account FIRST = new Account(Double.parseDouble("2e23"), LONG, null, null);
  private static final Update<Account> UPDATE = Update.of(ACCOUNT);

  /** JDK 17 prints that number as 1.9999999999999998E23. */
  private static final String ID = "2.0E23";

  @EngineTest
  void aDecimalThatIsStoredAsAStringOutlastsUpdates(Engine engine) {
    Index<Account> accounts = engine.load(ACCOUNT, List.of(FIRST));
    assertThat(engine.client().count(accounts.search().where(ACCOUNT.balance.gt(9)))).isOne();

    engine.client().update(accounts, ID, UPDATE.set(ACCOUNT.expires, LocalDate.EPOCH));
    assertThat(stored(engine, accounts).balance()).isEqualTo(LONG);
    engine.client().update(accounts, ID, UPDATE.set(ACCOUNT.balance, LONG.negate()));
    assertThat(stored(engine, accounts).balance()).isEqualTo(LONG.negate());
  }

  @EngineTest
  void anObjectWithSubtypesKeepsItsTypeId(Engine engine) {
    Index<Account> accounts = engine.load(ACCOUNT, List.of(FIRST));
    Update<Account> digits = UPDATE.set(ACCOUNT.means.digits, "1234");

    for (Update<Account> untyped : List.of(digits, UPDATE.clear(ACCOUNT.means.kind))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> engine.client().update(accounts, ID, untyped))
          .withMessageContaining("means.kind says which subtype");
    }
    engine.client().update(accounts, ID, digits.set(ACCOUNT.means.kind, "Card"));
    assertThat(stored(engine, accounts).means()).isEqualTo(new Card("1234"));
    engine.client().update(accounts, ID, UPDATE.clear(ACCOUNT.means));
    assertThat(stored(engine, accounts)).isEqualTo(FIRST);
  }

  private static Account stored(Engine engine, Index<Account> accounts) {
    return engine.client().get(accounts, ID).orElseThrow();
  }
}
