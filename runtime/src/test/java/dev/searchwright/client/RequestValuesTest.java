package dev.searchwright.client;

import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static shop.ProductFields.PRODUCT;

import dev.searchwright.fixtures.client.Note;
import org.junit.jupiter.api.Test;

/** Updates and write options are values, as queries are. */
class RequestValuesTest {
  @Test
  void anUpdateIsEqualByValueAndShownAsJson() {
    assertThat(Update.of(PRODUCT).set(PRODUCT.views, 5).set(PRODUCT.price, 5).set(PRODUCT.stock, 5))
        .hasToString("{\"doc\":{\"price\":5.0,\"stock\":5,\"views\":5}}")
        .isEqualTo(
            Update.of(PRODUCT)
                .set(PRODUCT.stock, 5)
                .set(PRODUCT.price, 5.0)
                .set(PRODUCT.views, 5L));
    Update<Note> ranked = Update.of(NOTE).set(NOTE.rank, 1);
    assertThat(ranked.upsert(Note.of("a", 1)))
        .isEqualTo(ranked.upsert(Note.of("a", 1)))
        .hasSameHashCodeAs(ranked.upsert(Note.of("a", 1)))
        .isNotEqualTo(ranked.upsert(Note.of("a", 2)))
        .isNotEqualTo(ranked);
  }

  @Test
  void writeOptionsAreEqualByValue() {
    WriteOptions plain = WriteOptions.defaults();
    assertThat(plain.refresh().routing("r"))
        .isEqualTo(plain.routing("r").refresh())
        .hasSameHashCodeAs(plain.routing("r").refresh())
        .isNotEqualTo(plain.routing("r"))
        .hasToString("?refresh=true&routing=r");
  }
}
