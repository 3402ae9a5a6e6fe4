package dev.searchwright.golden;

import static dev.searchwright.golden.ItemFields.ITEM;
import static dev.searchwright.golden.Operands.APRIL;
import static dev.searchwright.golden.Operands.CHEAP;
import static dev.searchwright.golden.Operands.EXACT;
import static dev.searchwright.golden.Operands.NORTH_WEST;
import static dev.searchwright.golden.Operands.SCRIPT;
import static dev.searchwright.golden.Operands.TEXT;

import dev.searchwright.query.FieldValueFunction;
import dev.searchwright.query.FunctionScoreQuery;
import dev.searchwright.query.NestedClause;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import dev.searchwright.query.ScoreFunction;
import dev.searchwright.value.DateMath;
import dev.searchwright.value.Distance;
import dev.searchwright.value.RawJson;
import dev.searchwright.value.Script;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;

/** The queries that hold others, and those that only score. */
final class CompoundQueryCases {
  private CompoundQueryCases() {}

  static void addTo(Cases<Query<Item>> c) {
    algebra(c);
    nested(c);
    scoring(c);
    functions(c);
  }

  private static void algebra(Cases<Query<Item>> c) {
    Query<Item> absent = Queries.absent();
    c.add("match_all", ITEM.matchAll());
    c.add("match_all boosted", ITEM.matchAll().boost(2));
    c.add("match_none", Queries.matchNone());
    c.add("absent", absent);
    c.add("and", TEXT.and(EXACT).and(CHEAP));
    c.add("and of exact conditions", CHEAP.and(EXACT));
    c.add("and of an and", TEXT.and(EXACT.and(CHEAP.negate())));
    c.add("and boosted", TEXT.and(EXACT).boost(2).named("n").and(CHEAP));
    c.add("and of a boosted condition", EXACT.boost(2).and(CHEAP.named("n")));
    c.add("and of an absent one", EXACT.and(absent).or(absent.negate()));
    c.add("and of constants", EXACT.and(ITEM.matchAll()).or(Queries.matchNone()));
    c.add("or", TEXT.or(EXACT).or(CHEAP));
    c.add("or within and", EXACT.or(CHEAP).and(TEXT.or(CHEAP.negate())));
    c.add("negate", TEXT.negate());
    c.add("negate twice", TEXT.negate().negate());
    c.add("negate of and and or", EXACT.and(CHEAP).negate().and(TEXT.or(CHEAP).negate()));
    c.add("unscored", TEXT.unscored());
    c.add("unscored in and", TEXT.unscored().and(ITEM.summary.match("a")));
    c.add("unscored in or", TEXT.unscored().or(ITEM.summary.match("a")));
    c.add("unscored boosted", TEXT.unscored().boost(2).named("n"));
    c.add("allOf", Queries.allOf(TEXT, EXACT, Queries.ifPresent("a", ITEM.tags::eq)));
    c.add("allOf nothing", Queries.allOf(List.<Query<Item>>of()));
    c.add("anyOf", Queries.anyOf(List.of(CHEAP, EXACT)));
    c.add("anyOf nothing", Queries.anyOf(List.<Query<Item>>of()));
    c.add(
        "bool",
        ITEM.bool()
            .mustNot(CHEAP)
            .should(TEXT)
            .filter(EXACT)
            .must(ITEM.tags.eq("a"))
            .should(CHEAP));
    c.add(
        "bool with options",
        Queries.<Item>bool().should(TEXT).filter(EXACT).minimumShouldMatch(0).boost(2).named("n"));
    c.add("bool of nothing", ITEM.bool());
    c.add("bool within and", ITEM.bool().filter(EXACT).and(ITEM.bool().must(TEXT)));
    c.add("raw", Queries.raw("{ \"term\": {\"b\": 1.50, \"a\": 1e3} }"));
    c.add("raw boosted", Queries.<Item>raw("{\"match_all\":{}}").boost(2).named("n").and(EXACT));
    c.add(
        "builder",
        ItemQuery.where().colour(Item.Colour.RED).price(f -> f.lt(400)).name(f -> f.match("lamp")));
  }

  private static void nested(Cases<Query<Item>> c) {
    c.add("nested", ITEM.reviews.any(r -> r.stars.gte(4).and(r.author.eq("ann"))));
    c.add(
        "nested with options",
        ITEM.reviews
            .any(r -> r.body.match("good"))
            .scoreMode(NestedClause.ScoreMode.MAX)
            .ignoreUnmapped()
            .boost(2));
    c.add(
        "nested twice",
        ITEM.reviews.any(r -> r.replies.any(reply -> reply.author.eq("bob"))).and(TEXT));
    c.add("nested negation", ITEM.reviews.any(r -> r.stars.eq(1).negate()).negate());
    c.add("nested exists", ITEM.reviews.exists());
    c.add("nested missing", ITEM.reviews.missing());
    c.add("inner hits", ITEM.reviews.innerHits(r -> r.stars.gte(4)));
    c.add(
        "inner hits with options",
        ITEM.reviews
            .innerHits(r -> r.body.match("good"))
            .from(1)
            .size(2)
            .sort(ITEM.reviews.stars.desc())
            .highlight(ITEM.reviews.body.highlight())
            .scoreMode(NestedClause.ScoreMode.SUM));
    c.add(
        "inner hits twice",
        ITEM.reviews
            .innerHits(r -> r.replies.innerHits(reply -> reply.votes.gt(0)).size(1))
            .and(EXACT));
  }

  private static void scoring(Cases<Query<Item>> c) {
    c.add("constant_score", Queries.constantScore(TEXT).boost(3));
    c.add("boosting", Queries.boosting(EXACT, CHEAP, 0.25));
    c.add("dis_max", Queries.disMax(TEXT, EXACT, EXACT.and(CHEAP)).tieBreaker(0.5));
    c.add(
        "script",
        Queries.script(
            Script.of("true")
                .param("s", "t")
                .param("l", 1)
                .param("d", 0.5)
                .param("b", true)
                .param("c", List.of("y", "x"))
                .param("j", RawJson.of("{\"b\":1,\"a\":2}"))));
    c.add("stored script", Queries.script(Script.stored("mine").param("a", 1)));
    c.add("script_score", Queries.scriptScore(EXACT, SCRIPT).minScore(0.5));
    c.add("script_score of an absent one", Queries.scriptScore(Queries.<Item>absent(), SCRIPT));
    c.add(
        "distance_feature of a date",
        Queries.distanceFeature(ITEM.added, APRIL, Duration.ofDays(7)));
    c.add(
        "distance_feature of a formatted date",
        Queries.distanceFeature(ITEM.day, LocalDate.of(2024, 4, 1), Duration.ofHours(36)));
    c.add(
        "distance_feature from now",
        Queries.distanceFeature(ITEM.tick, DateMath.now(), Duration.ofMillis(1500)));
    c.add(
        "distance_feature of a point",
        Queries.distanceFeature(ITEM.store, NORTH_WEST, Distance.ofKilometers(1.5)).boost(2));
  }

  private static void functions(Cases<Query<Item>> c) {
    FunctionScoreQuery<Item> scored = Queries.functionScore(TEXT);
    c.add("function_score of no function", Queries.functionScore(EXACT.and(CHEAP)));
    c.add(
        "function_score with options",
        scored
            .add(ScoreFunction.weight(2, EXACT))
            .add(ScoreFunction.<Item>script(SCRIPT).weighted(0.5).when(CHEAP))
            .scoreMode(FunctionScoreQuery.ScoreMode.SUM)
            .boostMode(FunctionScoreQuery.BoostMode.REPLACE)
            .maxBoost(9)
            .minScore(0.1)
            .boost(2));
    c.add(
        "field_value_factor",
        scored.add(
            ScoreFunction.fieldValue(ITEM.views, 1)
                .factor(1.2)
                .modifier(FieldValueFunction.Modifier.LN2P)));
    c.add(
        "decay of a number",
        scored.add(ScoreFunction.decay(ITEM.price, 10, 2.5).offset(1).decay(0.25)));
    c.add(
        "decay of a date",
        scored.add(
            ScoreFunction.decay(ITEM.added, APRIL, Duration.ofDays(3))
                .exponential()
                .offset(Duration.ofHours(1))));
    c.add(
        "decay from now",
        scored.add(
            ScoreFunction.decay(ITEM.added, DateMath.now(), Duration.ofDays(3))
                .linear()
                .weighted(2)));
    c.add(
        "decay of a point",
        scored.add(
            ScoreFunction.decay(ITEM.store, NORTH_WEST, Distance.ofMeters(500))
                .offset(Distance.ofMeters(5))));
    c.add("random_score", scored.add(ScoreFunction.random()));
    c.add("random_score with a seed", scored.add(ScoreFunction.random(42)));
  }
}
