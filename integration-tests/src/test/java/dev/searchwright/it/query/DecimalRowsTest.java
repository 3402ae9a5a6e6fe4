package dev.searchwright.it.query;

import static dev.searchwright.it.query.DecimalRowsTestBillFields.BILL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.search.SearchResult;
import java.math.BigDecimal;
import java.util.List;

/** A selected decimal keeps the digits that the engine would round off in picking it out. */
class DecimalRowsTest {
  @Document(index = "bills")
  public record Bill(@Id String id, BigDecimal total, String note) {}

  @EngineTest
  void rowsAgreeWithDocuments(Engine engine) {
    BigDecimal total = new BigDecimal("12345678901234567.890");
    var first = BILL.topHits().select(BILL.total);

    SearchResult<Bill> result =
        Shelf.of(engine, BILL, List.of(new Bill("a", total, "x")))
            .run(search -> search.select(BILL.total).aggregate(first));

    assertThat(result.rows().get(0).get(BILL.total).orElseThrow()).isEqualTo(total);
    assertThat(result.get(first).rows().get(0).get(BILL.total).orElseThrow()).isEqualTo(total);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> result.rows().get(0).get(BILL.note))
        .withMessageContaining("was not selected");
  }
}
