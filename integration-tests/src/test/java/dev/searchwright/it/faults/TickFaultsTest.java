package dev.searchwright.it.faults;

import static dev.searchwright.it.faults.TickFaultsTestShoeFields.SHOE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Keyword;
import dev.searchwright.annotation.NumberType;
import dev.searchwright.annotation.Numeric;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.search.Facet;
import dev.searchwright.search.FacetValue;
import dev.searchwright.search.Facets;
import dev.searchwright.search.Index;
import dev.searchwright.search.SearchResult;
import java.util.List;

/** A tick is counted even where the engine indexes its value in another form. */
class TickFaultsTest {
  @Document(index = "shoes")
  public record Shoe(
      @Id String id,
      @Keyword(normalizer = "lowercase") String brand,
      @Numeric(NumberType.HALF_FLOAT) float weight) {}

  @EngineTest
  void onANormalizedKeywordAndAHalfFloat(Engine engine) {
    Index<Shoe> shoes =
        engine.load(
            SHOE,
            List.of(
                new Shoe("a", "Acme", 0.1f),
                new Shoe("b", "ACME", 0.1f),
                new Shoe("c", "Globex", 2)));
    var brand = Facet.of(SHOE.brand, List.of("Acme"));
    var weight = Facet.of(SHOE.weight, List.of(0.1f));
    Facets<Shoe> facets = Facets.of(brand, weight);

    SearchResult<Shoe> result = engine.client().search(facets.applyTo(shoes.search()));

    assertThat(facets.get(result, brand)).contains(new FacetValue<>("Acme", 2, true));
    assertThat(facets.get(result, weight)).contains(new FacetValue<>(0.1f, 2, true));
  }
}
