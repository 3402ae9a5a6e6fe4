package dev.searchwright.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static shop.ProductFields.PRODUCT;

import dev.searchwright.query.Query;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import shop.Product;

/** Facets before they are applied to a search. */
class FacetValuesTest {
  private static final Map<String, Query<Product>> BANDS =
      new TreeMap<>(Map.of("cheap", PRODUCT.price.lt(300), "dear", PRODUCT.price.gte(300)));

  @Test
  void aTickMustBeOneOfTheChoices() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Facet.ofChoices(BANDS, List.of("free")))
        .withMessage("free is ticked, but is not one of the choices [cheap, dear]");
  }

  @Test
  void areEqualByValue() {
    assertThat(Facets.of(Facet.of(PRODUCT.stock, List.of(1, 1))))
        .isEqualTo(Facets.of(Facet.of(PRODUCT.stock, Set.of(1))))
        .isNotEqualTo(Facets.of(Facet.of(PRODUCT.stock, List.of(2))));
  }
}
