package dev.searchwright.suggest;

import static dev.searchwright.Refusal.refused;
import static dev.searchwright.fixtures.documents.PlaceFields.PLACE;

import dev.searchwright.Refusal;
import dev.searchwright.value.GeoPoint;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What an engine would refuse is refused at the call. */
class BadSuggestersTest {
  static Stream<Refusal> mistakes() {
    return Stream.of(
        refused("has no text", () -> PLACE.search().suggest(PLACE.review.suggestTerms())),
        refused("given: the number of contexts", () -> PLACE.given.complete("a", List.of())),
        refused("indexed 4", () -> PLACE.given.area(new GeoPoint(1, 1)).precision(5)),
        refused("regular expression", () -> PLACE.name.completeRegexp("a").fuzzy()),
        refused("reserved", () -> PLACE.name.complete("a").named("text")));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void isRefused(Refusal refusal) {
    refusal.check();
  }

  @Test
  void aNullTextIsRefused() {
    refused("name", () -> PLACE.name.complete(null)).checkAsNull();
  }
}
