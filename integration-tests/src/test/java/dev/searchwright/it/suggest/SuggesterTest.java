package dev.searchwright.it.suggest;

import static dev.searchwright.fixtures.documents.PlaceFields.PLACE;
import static dev.searchwright.it.host.Manual.assertShows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.searchwright.client.SearchClient;
import dev.searchwright.fixtures.documents.Place;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.search.Index;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import dev.searchwright.suggest.CompletionSuggester;
import dev.searchwright.suggest.PhraseSuggester;
import dev.searchwright.suggest.PlaceFilter;
import dev.searchwright.suggest.SuggestMode;
import dev.searchwright.suggest.Suggester;
import dev.searchwright.suggest.Suggestions;
import dev.searchwright.suggest.TermSuggester;
import dev.searchwright.value.CompletionInput;
import dev.searchwright.value.Distance;
import dev.searchwright.value.GeoPoint;
import dev.searchwright.value.RawJson;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

class SuggesterTest {
  private static final GeoPoint TORONTO = new GeoPoint(43.662, -79.380);

  /** In the geohash cell of length 3 to the east of Toronto's, and in the same one of length 1. */
  private static final GeoPoint EAST = new GeoPoint(43.662, -78.0);

  private static final List<String> CHAINS = List.of("timmy's", "starbucks", "dunkin donuts");

  private static final Place CAFE =
      new Place(
          "cafe",
          "trying out Elasticsearch",
          Place.Kind.CAFE,
          TORONTO,
          CompletionInput.of("Timber").withWeight(5),
          CompletionInput.of(CHAINS.toArray(String[]::new))
              .withCategories("place_type", "cafe", "food")
              .withPlaces("area", TORONTO),
          CHAINS);

  private static Place restaurant(String id, String review, String name, int weight) {
    return new Place(
        id,
        review,
        Place.Kind.RESTAURANT,
        EAST,
        CompletionInput.of(name).withWeight(weight),
        CompletionInput.of("tiramisu")
            .withCategories("place_type", "restaurants")
            .withPlaces("area", EAST),
        List.of("tiramisu"));
  }

  private record Places(SearchClient client, Index<Place> index) {
    static Places in(Engine engine) {
      return engine.once(
          Places.class,
          () -> {
            Places places =
                new Places(
                    SearchClient.connect(engine.uri()), PLACE.index(engine.newIndexName("places")));
            places.client.createIndex(places.index);
            places.client.bulk(
                places.index,
                List.of(
                    CAFE,
                    restaurant("b", "noble prize cart", "Timber", 2),
                    restaurant("c", "nobel prize card", "Time", 9),
                    restaurant("d", "nobel prize card", "Zoo", 1)));
            places.client.refresh(places.index);
            return places;
          });
    }

    <O> Suggestions<O> run(Suggester<Place, Suggestions<O>> suggester) {
      return client.search(index.search().size(0).suggest(suggester)).get(suggester);
    }

    List<String> texts(CompletionSuggester<Place> suggester) {
      return run(suggester).options().stream().map(CompletionSuggester.Option::text).toList();
    }

    List<String> words(TermSuggester<Place> suggester) {
      return run(suggester).options().stream().map(TermSuggester.Option::text).toList();
    }
  }

  @EngineTest
  void termSuggestionsOfTheReferenceCase(Engine engine) {
    SearchClient client = Places.in(engine).client;
    Index<Place> places = Places.in(engine).index;

    var spelling = PLACE.review.suggestTerms("tring out Elasticsearch");
    Search<Place> search = places.search().suggest(spelling).suggestionsOnly();
    var entries = client.search(search).get(spelling).entries();

    assertShows("suggesters.md", "Suggesters", search.toJson());
    assertThat(entries).map(Suggestions.Entry::offset).containsExactly(0, 6, 10);
    assertThat(entries).map(entry -> entry.options().size()).containsExactly(1, 0, 0);
    TermSuggester.Option first = entries.get(0).options().get(0);
    assertThat(first.text()).isEqualTo("trying");
    assertThat(first.score()).isCloseTo(0.8, within(1e-6));
    assertThat(first.frequency()).isEqualTo(1);
  }

  @EngineTest
  void aPlaceCanBeAGeohash(Engine engine) {
    Places places = Places.in(engine);

    assertThat(places.texts(PLACE.derived.complete("ti", PLACE.derived.near("dpz83"))))
        .containsExactly("timmy's");
    assertThat(places.texts(PLACE.derived.complete("ti", PLACE.derived.near("d")).skipDuplicates()))
        .containsExactlyInAnyOrder("timmy's", "tiramisu");
    assertThat(places.texts(PLACE.derived.complete("ti", PLACE.derived.near("u173")))).isEmpty();
  }

  @EngineTest
  void aDistanceIsThePrecisionThatTheEngineTakesItFor(Engine engine) {
    List<Integer> kilometers = List.of(45, 50, 150, 250, 1000, 1500, 5000, 8000);
    String index = "/" + engine.newIndexName("cells");
    String contexts =
        kilometers.stream()
            .map(
                size ->
                    "{\"name\":\"c"
                        + size
                        + "\",\"type\":\"geo\",\"precision\":\""
                        + size
                        + "km\"}")
            .collect(Collectors.joining(","));
    engine.call(
        "PUT",
        index,
        "{\"mappings\":{\"properties\":{\"f\":{\"type\":\"completion\",\"contexts\":["
            + contexts
            + "]}}}}");

    assertThat(engine.call("GET", index + "/_mapping", null).findValues("precision"))
        .map(length -> PlaceFilter.of("c", 12, TORONTO).precision(length.asInt()))
        .isEqualTo(
            kilometers.stream()
                .map(
                    size -> PlaceFilter.of("c", 12, TORONTO).precision(Distance.ofKilometers(size)))
                .toList());
    assertThat(
            Places.in(engine)
                .texts(
                    PLACE
                        .derived
                        .complete(
                            "ti",
                            PLACE.derived.near(TORONTO).precision(Distance.ofKilometers(8000)))
                        .skipDuplicates()))
        .containsExactlyInAnyOrder("timmy's", "tiramisu");
  }

  @EngineTest
  void termOptions(Engine engine) {
    Places places = Places.in(engine);

    assertThat(places.words(PLACE.review.suggestTerms("cart"))).isEmpty();
    assertThat(
            places.words(
                PLACE
                    .review
                    .suggestTerms("cart")
                    .mode(SuggestMode.POPULAR)
                    .option("max_term_freq", RawJson.of("5"))))
        .containsExactly("card");
    assertThat(places.words(PLACE.review.suggestTerms("carts"))).containsExactly("cart", "card");
    assertThat(places.words(PLACE.review.suggestTerms("carts").byFrequency()))
        .containsExactly("card", "cart");
    assertThat(places.words(PLACE.review.suggestTerms("carts").size(1))).containsExactly("cart");
    assertThat(places.words(PLACE.review.suggestTerms("carts").maxEdits(1)))
        .containsExactly("cart");
    assertThat(places.words(PLACE.review.suggestTerms("carts").minWordLength(6))).isEmpty();
    assertThat(places.words(PLACE.review.suggestTerms("brize"))).isEmpty();
    assertThat(places.words(PLACE.review.suggestTerms("brize").prefixLength(0)))
        .containsExactly("prize");
    assertThat(places.run(PLACE.review.suggestTerms("two words").analyzer("keyword")).entries())
        .map(Suggestions.Entry::text)
        .containsExactly("two words");
  }

  @EngineTest
  void phraseSuggestions(Engine engine) {
    Places places = Places.in(engine);
    var phrase = PLACE.review.suggestPhrases("nobal prise").gramSize(1).size(1);

    assertThat(places.run(phrase).options())
        .singleElement()
        .satisfies(option -> assertThat(option.highlighted()).containsOnlyOnce("<em>"));
    assertThat(places.run(phrase.maxErrors(2)).options())
        .map(PhraseSuggester.Option::text, PhraseSuggester.Option::highlighted)
        .containsExactly(tuple("nobel prize", "<em>nobel prize</em>"));
    assertThat(places.run(phrase.confidence(1000)).options()).isEmpty();
    assertThat(
            places
                .run(
                    PLACE
                        .review
                        .suggestPhrases("<b> prise")
                        .analyzer("whitespace")
                        .candidatesFrom(PLACE.review, SuggestMode.ALWAYS)
                        // This source has no single words, so the correction is the first one's.
                        .candidatesFrom(PLACE.review.whole, SuggestMode.ALWAYS))
                .options())
        .map(PhraseSuggester.Option::highlighted)
        .containsExactly("&lt;b&gt; <em>prize</em>");
  }

  @EngineTest
  void completionsComeByWeightWithTheirDocuments(Engine engine) {
    Places places = Places.in(engine);

    assertThat(places.run(PLACE.name.complete("tim")).options())
        .map(option -> option.id(), option -> option.score())
        .containsExactly(tuple("c", 9.0), tuple("cafe", 5.0), tuple("b", 2.0));
    assertThat(places.run(PLACE.name.complete("timb").size(1)).options())
        .map(option -> option.document())
        .containsExactly(CAFE);
    assertThat(places.texts(PLACE.name.complete("tim").skipDuplicates()))
        .containsExactly("Time", "Timber");
    assertThat(places.texts(PLACE.name.complete("tumb"))).isEmpty();
    var forgiving =
        places.texts(PLACE.name.complete("tumb").fuzzy().option("skip_duplicates", true));
    assertThat(places.texts(PLACE.name.complete("tumb").maxEdits(1).skipDuplicates()))
        .isEqualTo(forgiving)
        .containsExactly("Timber");
    assertThat(places.texts(PLACE.name.completeRegexp("(z|time)"))).containsExactly("Time", "Zoo");
  }

  @EngineTest
  void categoryContextsOfTheReferenceCase(Engine engine) {
    Places places = Places.in(engine);

    assertThat(places.texts(PLACE.given.complete("tim", PLACE.given.place_type("cafe"))))
        .containsExactly("timmy's");
    assertThat(places.texts(PLACE.given.complete("tim", PLACE.given.place_type("restaurants"))))
        .isEmpty();
    var inCafes = PLACE.derived.complete("tim", PLACE.derived.kind(Place.Kind.CAFE));
    assertThat(places.texts(inCafes)).containsExactly("timmy's");
    assertThat(
            places.texts(PLACE.derived.complete("tim", PLACE.derived.kind(Place.Kind.RESTAURANT))))
        .isEmpty();
    assertThat(places.run(inCafes).options().get(0).contexts())
        .isEqualTo(Map.of("kind", List.of("CAFE")));
  }

  @EngineTest
  void categoriesCanBeBoostedAndMatchedByPrefix(Engine engine) {
    Places places = Places.in(engine);
    var cafe = PLACE.given.place_type("cafe");
    var restaurants = PLACE.given.place_type("rest").prefix();

    assertThat(
            places.texts(
                PLACE.given.complete("ti", List.of(cafe.boost(2), restaurants)).skipDuplicates()))
        .containsExactly("timmy's", "tiramisu");
    assertThat(
            places.texts(
                PLACE.given.complete("ti", List.of(cafe, restaurants.boost(2))).skipDuplicates()))
        .containsExactly("tiramisu", "timmy's");
    assertThat(places.texts(PLACE.given.completeRegexp("s.a", cafe))).containsExactly("starbucks");
    assertThat(
            places.texts(
                PLACE
                    .given
                    .completeRegexp("(s.a|tir)", List.of(cafe, restaurants))
                    .skipDuplicates()))
        .containsExactlyInAnyOrder("starbucks", "tiramisu");
  }

  @EngineTest
  void geoContextsOfTheReferenceCase(Engine engine) {
    Places places = Places.in(engine);

    assertThat(places.texts(PLACE.given.complete("tim", PLACE.given.area(TORONTO))))
        .containsExactly("timmy's");
    assertThat(places.texts(PLACE.derived.complete("tim", PLACE.derived.near(TORONTO))))
        .containsExactly("timmy's");
    assertThat(places.texts(PLACE.derived.complete("tim", PLACE.derived.near(EAST)))).isEmpty();
    assertThat(places.texts(PLACE.derived.complete("tim", PLACE.derived.near(EAST).precision(3))))
        .isEmpty();
    assertThat(places.texts(PLACE.derived.complete("tim", PLACE.derived.near(EAST).precision(1))))
        .containsExactly("timmy's");
    assertThat(places.texts(PLACE.derived.complete("tim", PLACE.derived.near(EAST).neighbours(3))))
        .containsExactly("timmy's");
    assertThat(
            places
                .run(PLACE.derived.complete("tim", PLACE.derived.near(TORONTO).boost(3)))
                .options())
        .map(option -> option.score())
        .containsExactly(3.0);
  }

  @EngineTest
  void severalSuggestersShareATextOrOverrideIt(Engine engine) {
    SearchClient client = Places.in(engine).client;
    Index<Place> places = Places.in(engine).index;

    var words = PLACE.review.suggestTerms();
    var names = PLACE.name.complete().skipDuplicates();
    var other = PLACE.review.suggestTerms("prise").named("other");
    SearchResult<Place> result =
        client.search(places.search().suggest("timb", words, names, other));

    assertThat(result.get(words).entries()).map(Suggestions.Entry::text).containsExactly("timb");
    assertThat(result.get(names).options()).map(option -> option.text()).containsExactly("Timber");
    assertThat(result.get(other).options()).map(option -> option.text()).containsExactly("prize");
  }

  @EngineTest
  void aSearchForSuggestionsAloneStillCountsItsHits(Engine engine) {
    Search<Place> search = Places.in(engine).index.search().size(0);

    assertThat(
            engine
                .client()
                .search(search.suggest(PLACE.review.suggestTerms("prise")))
                .total()
                .value())
        .isPositive()
        .isEqualTo(engine.client().count(search));
  }

  @EngineTest
  void phrasesAndContextsTakeTheSharedTextToo(Engine engine) {
    Search<Place> search = Places.in(engine).index.search();
    var phrase = PLACE.review.suggestPhrases();
    var cafes = PLACE.given.complete(PLACE.given.place_type("cafe"));

    assertThat(engine.client().search(search.suggest("prise", phrase)).get(phrase).options())
        .map(option -> option.text())
        .containsExactly("prize");
    assertThat(engine.client().search(search.suggest("sta", cafes)).get(cafes).options())
        .map(option -> option.text())
        .containsExactly("starbucks");
  }
}
