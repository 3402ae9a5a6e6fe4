package dev.searchwright.golden;

import static dev.searchwright.golden.ItemFields.ITEM;

import dev.searchwright.query.Escape;
import dev.searchwright.query.Intervals;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import java.util.List;

/** The full-text queries. */
final class TextQueryCases {
  private TextQueryCases() {}

  static void addTo(Cases<Query<Item>> c) {
    oneField(c);
    severalFields(c);
    intervals(c);
  }

  private static void oneField(Cases<Query<Item>> c) {
    c.add("match", ITEM.name.match("red lamp"));
    c.add(
        "match with options",
        ITEM.name
            .match("red lamp")
            .allWords()
            .fuzzy()
            .prefixLength(1)
            .maxExpansions(5)
            .transpositions(false)
            .analyzer("simple")
            .matchAllIfEmpty()
            .boost(2));
    c.add(
        "match of some words",
        ITEM.name.match("a b c").allWords().minimumShouldMatch(2).maxEdits(1));
    c.add("match of a share", ITEM.name.match("a b c").minimumShouldMatchPercent(60));
    c.add(
        "match_phrase",
        ITEM.name.matchPhrase("red lamp").slop(2).analyzer("simple").matchAllIfEmpty());
    c.add("match_phrase_prefix", ITEM.name.matchPhrasePrefix("red la").maxExpansions(7).slop(1));
    c.add("match_bool_prefix", ITEM.name.matchBoolPrefix("red la").allWords().fuzzy());
    c.add("as you type", ITEM.typed.matchAsYouType("red la").allWords());
  }

  private static void severalFields(Cases<Query<Item>> c) {
    c.add(
        "multi_match",
        Queries.multiMatch("lamp", ITEM.name.boosted(3), ITEM.summary, ITEM.tags.boosted(0.5)));
    c.add(
        "multi_match with options",
        Queries.multiMatch("lamp", ITEM.name, ITEM.summary)
            .mostFields()
            .tieBreaker(0.3)
            .fuzzy()
            .matchAllIfEmpty());
    c.add("multi_match of all fields", Queries.multiMatch("lamp", ITEM.allFields()));
    c.add(
        "multi_match of a repeated field",
        Queries.multiMatch(
            "lamp", Queries.fields(List.of(ITEM.summary, ITEM.name.boosted(2), ITEM.name))));
    c.add(
        "cross_fields",
        Queries.multiMatchCrossFields("red lamp", ITEM.name, ITEM.summary)
            .allWords()
            .analyzer("simple")
            .tieBreaker(0.1)
            .matchAllIfEmpty());
    c.add("multi_match phrase", Queries.multiMatchPhrase("red lamp", ITEM.name, ITEM.tags).slop(1));
    c.add(
        "multi_match phrase_prefix",
        Queries.multiMatchPhrasePrefix(
                "red la", Queries.textFields(List.of(ITEM.name, ITEM.summary)))
            .maxExpansions(4));
    c.add(
        "multi_match bool_prefix",
        Queries.multiMatchBoolPrefix("red la", ITEM.name, ITEM.summary).minimumShouldMatch(1));
    c.add(
        "combined_fields",
        Queries.combinedFields("red lamp", ITEM.name.boosted(2), ITEM.summary).allWords());
    c.add(
        "query_string",
        Queries.queryString(Escape.queryString("a:b OR (c"), ITEM.name, ITEM.summary)
            .allWords()
            .analyzer("simple")
            .analyzeWildcard()
            .lenient());
    c.add(
        "query_string of some words",
        Queries.queryString("a b c", ITEM.name).minimumShouldMatch(2));
    c.add(
        "simple_query_string",
        Queries.simpleQueryString("red | lamp", ITEM.name, ITEM.tags)
            .minimumShouldMatchPercent(50));
    c.add(
        "more_like_this",
        Queries.moreLikeThis("lamp", ITEM.name, ITEM.summary)
            .like("light")
            .likeDocument("7")
            .unlike("dark")
            .includeLiked()
            .minTermFrequency(1)
            .minDocFrequency(2)
            .maxDocFrequency(90)
            .maxQueryTerms(5)
            .minimumShouldMatchPercent(20));
    c.add("more like a document", Queries.moreLikeDocument("7", ITEM.name));
  }

  private static void intervals(Cases<Query<Item>> c) {
    Intervals a = Intervals.match("a");
    Intervals b = Intervals.prefix("b");
    c.add(
        "intervals",
        ITEM.name.intervals(Intervals.match("red lamp").ordered().maxGaps(2)).boost(2));
    c.add(
        "intervals of all",
        ITEM.name.intervals(
            Intervals.allOf(a, Intervals.anyOf(Intervals.wildcard("l*p"), Intervals.fuzzy("lmap")))
                .ordered()
                .maxGaps(1)));
    c.add(
        "intervals that contain",
        ITEM.name.intervals(
            Intervals.anyOf(
                a.containing(b), a.notContaining(b), a.containedBy(b), a.notContainedBy(b))));
    c.add(
        "intervals by position",
        ITEM.name.intervals(
            Intervals.anyOf(
                a.overlapping(b), a.notOverlapping(b), b.before(a), a.after(b).before(b))));
  }
}
