package dev.searchwright.it.manual;

import static dev.searchwright.it.host.Manual.assertShows;
import static java.time.temporal.ChronoUnit.DAYS;
import static java.time.temporal.ChronoUnit.MONTHS;
import static org.assertj.core.api.Assertions.assertThat;
import static shop.ProductFields.PRODUCT;

import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.query.Escape;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import dev.searchwright.query.ScoreFunction;
import dev.searchwright.value.DateMath;
import dev.searchwright.value.Distance;
import dev.searchwright.value.GeoPoint;
import java.time.ZoneId;
import shop.Product;
import shop.Product.Brand;

/** The examples of docs/queries.md. */
class QueriesPageTest {
  @EngineTest
  void fullText(Engine engine) {
    Query<Product> words = PRODUCT.name.match("lihgt laptop").allWords().fuzzy();

    assertShows("queries.md", "Full text", words.toString());
    assertThat(Store.on(engine).found(words)).containsExactly("a");
  }

  @EngineTest
  void severalFields(Engine engine) {
    Query<Product> anywhere =
        Queries.multiMatch("laptop", PRODUCT.name.boosted(3), PRODUCT.description);

    assertShows("queries.md", "Several fields", anywhere.toString());
    assertThat(Store.on(engine).found(anywhere)).containsExactly("a", "b");
  }

  @EngineTest
  void exactValues(Engine engine) {
    Query<Product> exact =
        PRODUCT.brand.in(Brand.ACME, Brand.GLOBEX).and(PRODUCT.price.between(100, 900));

    assertShows("queries.md", "Exact values", exact.toString());
    assertThat(Store.on(engine).found(exact)).containsExactly("a", "b");
  }

  @EngineTest
  void combining(Engine engine) {
    Query<Product> wanted =
        PRODUCT
            .name
            .match("laptop")
            .and(PRODUCT.price.lt(500).or(PRODUCT.tags.eq("sale")))
            .and(PRODUCT.brand.eq(Brand.GLOBEX).negate());

    assertShows("queries.md", "Combining conditions", wanted.toString());
    assertThat(Store.on(engine).found(wanted)).containsExactly("a");
  }

  @EngineTest
  void optionalConditions(Engine engine) {
    String country = null;
    Double maxPrice = 100.0;

    Query<Product> form =
        Queries.allOf(
            Queries.ifPresent(country, PRODUCT.seller.country::eq),
            Queries.ifPresent(maxPrice, PRODUCT.price::lte));

    assertShows("queries.md", "Conditions that may be absent", form.toString());
    assertThat(Store.on(engine).found(form)).containsExactly("c", "d");
  }

  @EngineTest
  void nested(Engine engine) {
    Query<Product> likedByAnn =
        PRODUCT.reviews.any(review -> review.author.eq("ann").and(review.stars.gte(4)));

    assertShows("queries.md", "Nested objects", likedByAnn.toString());
    assertThat(Store.on(engine).found(likedByAnn)).containsExactly("a", "c");
  }

  @EngineTest
  void dates(Engine engine) {
    DateMath lastMonth = DateMath.now().minus(1, MONTHS).roundedTo(DAYS);
    Query<Product> older = PRODUCT.added.lt(lastMonth).timeZone(ZoneId.of("Europe/Paris"));

    assertShows("queries.md", "Dates", older.toString());
    assertThat(Store.on(engine).found(older)).containsExactly("a", "b", "c", "d");
  }

  @EngineTest
  void places(Engine engine) {
    Query<Product> nearby =
        PRODUCT.store.withinDistance(new GeoPoint(52.37, 4.9), Distance.ofKilometers(5));

    assertShows("queries.md", "Places", nearby.toString());
    assertThat(Store.on(engine).found(nearby)).containsExactly("a", "c");
  }

  @EngineTest
  void ranking(Engine engine) {
    Query<Product> dearLast =
        Queries.boosting(PRODUCT.name.match("laptop"), PRODUCT.price.gt(500), 0.5);

    assertShows("queries.md", "Changing the ranking", dearLast.toString());
    assertThat(Store.on(engine).ranked(dearLast)).containsExactly("b", "a");
  }

  @EngineTest
  void scoreFunctions(Engine engine) {
    Query<Product> popular =
        Queries.functionScore(PRODUCT.name.match("light"))
            .add(ScoreFunction.fieldValue(PRODUCT.views, 0))
            .add(ScoreFunction.weight(2, PRODUCT.brand.eq(Brand.ACME)));

    assertShows("queries.md", "Score functions", popular.toString());
    assertThat(Store.on(engine).ranked(popular)).containsExactly("a", "c");
  }

  @EngineTest
  void usersText(Engine engine) {
    String typed = "sk li";

    Query<Product> containing = PRODUCT.name.keyword.wildcard("*" + Escape.wildcard(typed) + "*");

    assertThat(Store.on(engine).found(containing)).containsExactly("c");
  }
}
