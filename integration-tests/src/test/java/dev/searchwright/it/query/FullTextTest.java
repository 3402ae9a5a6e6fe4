package dev.searchwright.it.query;

import static dev.searchwright.fixtures.documents.BookFields.BOOK;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.fixtures.documents.Book;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.query.Intervals;
import dev.searchwright.query.Queries;
import java.util.List;

class FullTextTest {
  @EngineTest
  void match(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    shelf.ranks("ab", BOOK.title.match("QUICK brown"));
    shelf.finds("a", BOOK.title.match("quick brown").allWords());
    var animals = BOOK.summary.match("fox dog salmon");
    shelf.finds("ac", animals.minimumShouldMatch(2));
    shelf.finds("ac", animals.allWords().minimumShouldMatch(2));
    shelf.finds("ac", animals.allWords().minimumShouldMatchPercent(70));
    shelf.finds("a", BOOK.title.match("quick brown").minimumShouldMatch(1).allWords());
    shelf.finds("", BOOK.title.match("quick brown").minimumShouldMatch(3));
    shelf.finds("b", BOOK.title.match("bear").minimumShouldMatch(3));
    shelf.finds("a", BOOK.summary.match("fox dog lazy salmon").minimumShouldMatchPercent(75));
    shelf.finds("", BOOK.title.match("QUICK").analyzer("whitespace"));
    shelf.finds("", BOOK.title.match(" ! "));
    shelf.finds("abcd", BOOK.title.match(" ! ").matchAllIfEmpty());
  }

  @EngineTest
  void typingErrors(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    shelf.finds("", BOOK.title.match("borwn"));
    shelf.finds("ab", BOOK.title.match("borwn").fuzzy());
    shelf.finds("", BOOK.title.match("borwn").fuzzy().transpositions(false));
    shelf.finds("ab", BOOK.title.match("borwn").maxEdits(2).fuzzy().transpositions(false));
    shelf.finds("", BOOK.title.match("borwn").fuzzy().prefixLength(2));
    shelf.finds("ad", BOOK.title.match("quick").maxEdits(2));
    shelf.finds("a", BOOK.title.match("quick").maxEdits(2).maxExpansions(1));
  }

  @EngineTest
  void phrasesAndPrefixes(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    shelf.finds("a", BOOK.summary.matchPhrase("quick brown"));
    shelf.finds("", BOOK.summary.matchPhrase("quick fox"));
    shelf.finds("a", BOOK.summary.matchPhrase("quick fox").slop(1));
    shelf.finds("", BOOK.summary.matchPhrase("Quick brown").analyzer("whitespace"));
    shelf.finds("abcd", BOOK.summary.matchPhrase("").matchAllIfEmpty());
    shelf.finds("b", BOOK.summary.matchPhrasePrefix("brown be"));
    shelf.finds("ad", BOOK.title.matchPhrasePrefix("qui"));
    shelf.finds("a", BOOK.title.matchPhrasePrefix("qui").maxExpansions(1));
    shelf.finds("abd", BOOK.title.matchBoolPrefix("brown qui"));
    shelf.finds("a", BOOK.title.matchBoolPrefix("borwn qui").fuzzy().allWords());
  }

  @EngineTest
  void severalFields(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    shelf.ranks("ca", Queries.multiMatch("lazy", BOOK.title.boosted(10), BOOK.summary));
    shelf.ranks("ac", Queries.multiMatch("lazy", BOOK.title, BOOK.summary.boosted(10)));
    shelf.ranks(
        "cb", Queries.multiMatch("poetry", BOOK.tags.boosted(50)).or(BOOK.title.match("bear")));
    shelf.finds(
        "c", Queries.multiMatch("peotry", Queries.fields(List.of(BOOK.title, BOOK.tags))).fuzzy());
    shelf.finds("b", Queries.multiMatch("FR", BOOK.allFields()));
    shelf.finds("abcd", Queries.multiMatch("", BOOK.title, BOOK.summary).matchAllIfEmpty());
    double title = shelf.score("b", BOOK.title.match("bear"));
    double summary = shelf.score("b", BOOK.summary.match("bear"));
    var bear = Queries.multiMatch("bear", BOOK.title, BOOK.summary);
    shelf.scores(bear, Math.max(title, summary));
    shelf.scores(bear.mostFields(), title + summary);
    shelf.scores(bear.tieBreaker(0.5), Math.max(title, summary) + Math.min(title, summary) / 2);
  }

  @EngineTest
  void theOtherTypesOfMultiMatch(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    shelf.finds("", Queries.multiMatch("afternoon dog", BOOK.title, BOOK.summary).allWords());
    var across = Queries.multiMatchCrossFields("Afternoon dog", BOOK.title, BOOK.summary);
    shelf.finds("c", across.allWords());
    shelf.finds("", across.allWords().analyzer("whitespace"));
    var bear = Queries.multiMatchCrossFields("bear", BOOK.title, BOOK.summary);
    assertThat(shelf.score("b", bear.tieBreaker(1))).isGreaterThan(shelf.score("b", bear));
    shelf.finds("abcd", Queries.multiMatchCrossFields("", BOOK.title).matchAllIfEmpty());
    shelf.finds("a", Queries.multiMatchPhrase("lazy dog", BOOK.title, BOOK.summary));
    shelf.finds("b", Queries.multiMatchPhrase("bear a", BOOK.title, BOOK.summary).slop(1));
    shelf.finds("c", Queries.multiMatchPhrasePrefix("lazy af", BOOK.title, BOOK.summary));
    shelf.finds("c", Queries.multiMatchPhrasePrefix("lazy af", BOOK.allFields()));
    shelf.finds(
        "c",
        Queries.multiMatchPhrasePrefix(
            "lazy af", Queries.textFields(List.of(BOOK.title, BOOK.summary))));
    shelf.scores(
        Queries.multiMatch("bear", BOOK.title.boosted(5), BOOK.title),
        5 * shelf.score("b", BOOK.title.match("bear")));
    shelf.finds(
        "b", Queries.multiMatchBoolPrefix("quick sal", BOOK.title, BOOK.summary).allWords());
  }

  @NotOn(value = EngineKind.OPENSEARCH_2, because = "it has no combined_fields query")
  @EngineTest
  void combinedFields(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    var words = Queries.combinedFields("afternoon dog", BOOK.title, BOOK.summary);
    shelf.ranks("ca", words);
    shelf.finds("c", words.allWords());
    shelf.finds("c", words.minimumShouldMatch(2));
    shelf.ranks("ca", Queries.combinedFields("lazy", BOOK.title.boosted(5), BOOK.summary));
    shelf.ranks("ac", Queries.combinedFields("lazy", BOOK.title, BOOK.summary.boosted(5)));
  }

  @EngineTest
  void queryStrings(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    shelf.finds("c", Queries.queryString("(fox AND dog) NOT quick", BOOK.summary));
    shelf.finds("a", Queries.queryString("quick fox", BOOK.summary).allWords());
    shelf.finds("ac", Queries.queryString("fox dog salmon", BOOK.summary).minimumShouldMatch(2));
    shelf.finds("", Queries.queryString("FOX", BOOK.summary).analyzer("whitespace"));
    shelf.finds("", Queries.queryString("brown-be*", BOOK.title).allWords());
    shelf.finds("b", Queries.queryString("brown-be*", BOOK.title).allWords().analyzeWildcard());
    shelf.finds("b", Queries.queryString("pages:many OR bear", BOOK.title).lenient());
    shelf.finds("b", Queries.simpleQueryString("brown -fox", BOOK.title, BOOK.summary).allWords());
    shelf.finds("ad", Queries.simpleQueryString("(qui* | \"unclosed", BOOK.title));
  }

  @EngineTest
  void intervals(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    Intervals fox = Intervals.match("fox");
    Intervals quick = Intervals.match("quick");
    Intervals.Sequence quickBrown = Intervals.match("quick brown");
    Intervals foxToDog = Intervals.match("fox dog").ordered();
    shelf.finds("ab", BOOK.summary.intervals(quickBrown));
    shelf.finds("a", BOOK.summary.intervals(quickBrown.ordered()));
    shelf.finds("c", BOOK.summary.intervals(Intervals.match("fox dog").maxGaps(1)));
    shelf.finds(
        "bc",
        BOOK.summary.intervals(
            Intervals.anyOf(Intervals.prefix("sal"), Intervals.wildcard("s?eep"))));
    shelf.finds(
        "b",
        BOOK.summary.intervals(
            Intervals.allOf(quick, Intervals.fuzzy("salmen")).ordered().maxGaps(0)));
    shelf.finds("a", BOOK.summary.intervals(foxToDog.containing(Intervals.match("lazy"))));
    shelf.finds("c", BOOK.summary.intervals(foxToDog.notContaining(Intervals.match("lazy"))));
    shelf.finds("b", BOOK.summary.intervals(Intervals.prefix("mee").containedBy(quickBrown)));
    shelf.finds("c", BOOK.summary.intervals(fox.notContainedBy(Intervals.match("brown jumps"))));
    shelf.finds("a", BOOK.summary.intervals(foxToDog.overlapping(Intervals.match("brown jumps"))));
    shelf.finds(
        "c", BOOK.summary.intervals(foxToDog.notOverlapping(Intervals.match("brown jumps"))));
    shelf.finds("a", BOOK.summary.intervals(quick.before(Intervals.match("brown"))));
    shelf.finds("b", BOOK.summary.intervals(quick.after(Intervals.match("brown"))));
  }

  @EngineTest
  void moreLikeThis(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    var salmon = Queries.moreLikeThis("salmon sleep sleep", BOOK.summary);
    shelf.finds("", salmon);
    shelf.finds("c", salmon.minDocFrequency(1));
    var loose = salmon.minDocFrequency(1).minTermFrequency(1);
    shelf.finds("bc", loose);
    shelf.finds("c", loose.maxQueryTerms(1));
    shelf.finds("b", loose.unlike("sleep"));
    shelf.finds("abc", loose.like("fox"));
    shelf.finds("bc", loose.like("fox").maxDocFrequency(1));
    shelf.finds("", loose.minimumShouldMatchPercent(100));
    var likeB =
        Queries.moreLikeDocument("b", BOOK.title, BOOK.summary)
            .minDocFrequency(2)
            .minTermFrequency(1);
    shelf.finds("a", likeB);
    shelf.finds("ab", likeB.includeLiked());
    shelf.finds("c", likeB.likeDocument("a"));
  }
}
