package dev.searchwright.golden;

import static dev.searchwright.golden.ItemFields.ITEM;
import static dev.searchwright.golden.Operands.CHEAP;
import static dev.searchwright.golden.Operands.EXACT;
import static dev.searchwright.golden.Operands.NORTH_WEST;
import static dev.searchwright.golden.Operands.TEXT;
import static dev.searchwright.golden.Operands.ordered;

import dev.searchwright.query.Rescore;
import dev.searchwright.query.Sort;
import dev.searchwright.search.Collapse;
import dev.searchwright.search.Cursor;
import dev.searchwright.search.Facet;
import dev.searchwright.search.Facets;
import dev.searchwright.search.Search;
import dev.searchwright.suggest.SuggestMode;
import dev.searchwright.value.RawJson;
import java.time.Duration;
import java.util.List;

/** The options of a search, and its suggesters. */
final class SearchCases {
  private static final Search<Item> ALL = ITEM.search();

  private SearchCases() {}

  static Cases<Search<Item>> all() {
    Cases<Search<Item>> c = new Cases<>();
    options(c);
    suggesters(c);
    return c;
  }

  private static void options(Cases<Search<Item>> c) {
    Search<Item> lamps = ALL.where(TEXT);
    Sort<Item> byStars = ITEM.reviews.sort(r -> r.stars.desc());
    c.add("empty", ALL);
    c.add(
        "conditions",
        lamps.filter(ITEM.summary.match("a")).where(EXACT).postFilter(CHEAP).postFilter(TEXT));
    c.add(
        "page",
        lamps
            .size(5)
            .from(10)
            .sort(ITEM.price.asc(), ITEM.byScore())
            .sort(ITEM.id.desc())
            .trackScores());
    c.add("all totals", lamps.trackTotalHits().minScore(0.5).explain());
    c.add(
        "some totals",
        lamps
            .trackTotalHits(100)
            .timeout(Duration.ofMillis(1500))
            .routing("r")
            .allowPartialResults());
    c.add("totals with a computed order", ALL.trackTotalHits(100).sort(byStars));
    c.add(
        "select",
        ALL.select(ITEM.barCode, ITEM.seller.country, ITEM.name.keyword, ITEM.labels.key("a")));
    c.add("exclude", ALL.exclude(ITEM.vector, ITEM.reviews));
    c.add("highlight", lamps.highlight(ITEM.name.highlight(), ITEM.tags.highlight().wholeValue()));
    c.add(
        "highlight with options",
        lamps.highlight(
            ITEM.summary
                .highlight()
                .tags("[", "]")
                .fragments(2)
                .fragmentSize(40)
                .bestFirst()
                .noMatchSize(9)
                .query(ITEM.summary.match("a"))
                .unescaped()
                .option("type", "plain")));
    c.add("collapse", lamps.collapse(Collapse.by(ITEM.stock)));
    c.add(
        "collapse with groups",
        lamps.collapse(Collapse.by(ITEM.colour).group(2, ITEM.price.asc(), byStars)));
    c.add(
        "collapse with selection and highlight",
        lamps
            .collapse(Collapse.by(ITEM.colour).group(2))
            .select(ITEM.price)
            .highlight(ITEM.name.highlight())
            .explain());
    c.add(
        "rescore",
        lamps
            .rescore(Rescore.top(50, EXACT).weights(0.5, 2).scoreMode(Rescore.ScoreMode.MULTIPLY))
            .rescore(Rescore.top(5, TEXT)));
    c.add(
        "inner hits with a selection",
        ALL.postFilter(ITEM.reviews.innerHits(r -> r.stars.gt(1))).select(ITEM.price));
    c.add(
        "raw options",
        ALL.option("s", "t")
            .option("terminate_after", 9)
            .option("d", 0.5)
            .option("version", true)
            .option("stats", RawJson.of("[ \"a\" ]")));
    c.add(
        "aggregations",
        lamps
            .size(0)
            .aggregate(ITEM.price.avg(), ITEM.price.avg().missing(1))
            .aggregate(ITEM.price.avg(), ITEM.tags.terms()));
    c.add(
        "facets",
        Facets.of(
                Facet.of(ITEM.colour, List.of(Item.Colour.RED)),
                Facet.of(ITEM.tags, List.of(), 3),
                Facet.ofChoices(ordered("cheap", CHEAP, "active", EXACT), List.of("cheap")))
            .applyTo(lamps.postFilter(ITEM.stock.gt(0))));
    c.add("first page by relevance", lamps.after(Cursor.START));
    c.add("first page by id", ALL.sort(ITEM.id.desc()).after(Cursor.START).size(3));
    c.add("from the builder", ItemQuery.where().active(true).search());
  }

  private static void suggesters(Cases<Search<Item>> c) {
    c.add(
        "term suggester",
        ALL.suggest(
            ITEM.summary
                .suggestTerms("lmap")
                .mode(SuggestMode.POPULAR)
                .maxEdits(1)
                .prefixLength(0)
                .minWordLength(3)
                .byFrequency()
                .size(2)
                .analyzer("simple")));
    c.add(
        "phrase suggester",
        ALL.suggest(
            ITEM.summary
                .suggestPhrases("red lmap")
                .maxErrors(2)
                .confidence(0.5)
                .gramSize(1)
                .candidatesFrom(ITEM.name, SuggestMode.ALWAYS)
                .option("separator", "_")));
    c.add(
        "completion",
        ALL.suggest(
            ITEM.title.complete("la").fuzzy().skipDuplicates(),
            ITEM.title.complete("li").maxEdits(2)));
    c.add(
        "completion by pattern",
        ALL.suggest(ITEM.title.completeRegexp("l[ai]")).exclude(ITEM.vector));
    c.add(
        "completion in contexts",
        ALL.suggest(
            ITEM.aliases.complete(
                "la",
                List.of(
                    ITEM.aliases.colour(Item.Colour.RED).boost(2).prefix(),
                    ITEM.aliases.near(NORTH_WEST).precision(3).neighbours(2).boost(3),
                    ITEM.aliases.colour(Item.Colour.GREEN)))));
    c.add(
        "one text for several",
        ALL.suggest(
            "lmap",
            ITEM.summary.suggestTerms(),
            ITEM.name.suggestPhrases(),
            ITEM.title.complete(),
            ITEM.summary.suggestTerms("other").named("other")));
  }
}
