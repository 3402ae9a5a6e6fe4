package dev.searchwright.it.index;

import static dev.searchwright.it.index.VisitFields.VISIT;
import static dev.searchwright.it.index.WordyFields.WORDY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Mapping;
import dev.searchwright.annotation.Text;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.query.Query;
import dev.searchwright.search.Index;
import dev.searchwright.value.Mismatch;
import java.util.List;

/** A class of keywords and text over the types that resemble them. */
class LookAlikesTest {
  private static final String SLIM = "its slim build lacks these types";

  @Document(index = "visits", name = "Visit")
  record Visit(String url, String stage, @Text String message) {}

  @Document(index = "wordy", name = "Wordy")
  record Wordy(
      String tag, @Text(fielddata = true) String words, @Mapping(enabled = false) Object extra) {}

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = SLIM)
  void lookAlikesVerifyCleanAndAnswerRight(Engine engine) {
    Index<Visit> visits =
        Raw.withFields(
            engine,
            VISIT,
            "'url':{'type':'wildcard'},'stage':{'type':'constant_keyword','value':'live'},'message':{'type':'match_only_text'}");
    Visit visit = new Visit("/A b", "live", "Disk is full");
    engine.add(visits, List.of(visit, new Visit("/c", "live", "Full is disk")));

    assertThat(engine.client().verify(visits)).isEmpty();
    assertThat(
            List.<Query<Visit>>of(
                VISIT.url.eq("/A b"),
                VISIT.url.prefix("/A"),
                VISIT.url.wildcard("*b"),
                VISIT.message.matchPhrase("disk is").and(VISIT.stage.eq("live"))))
        .allSatisfy(
            query ->
                assertThat(engine.client().search(visits.search().where(query)).documents())
                    .containsExactly(visit));
  }

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = SLIM)
  void lookAlikesDoNotBlockAnUpdate(Engine engine) {
    Index<Visit> visits =
        Raw.withFields(
            engine,
            VISIT,
            "'url':{'type':'wildcard','doc_values':true},'message':{'type':'search_as_you_type'}");

    engine.client().updateMapping(visits);

    assertThat(Raw.describe(engine, visits).at("/mappings/properties").findValuesAsText("type"))
        .containsExactly("search_as_you_type", "keyword", "wildcard");
  }

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = SLIM)
  void aWildcardIsReportedExactlyWhereItsBucketsAreWrong(Engine engine) {
    Index<Visit> visits =
        Raw.withFields(
            engine,
            VISIT,
            "'url':{'type':'wildcard','doc_values':true},'stage':{'type':'keyword'},'message':{'type':'text'}");
    engine.add(visits, List.of(new Visit("/about", "live", "")));
    var urls = VISIT.url.terms();

    boolean right =
        engine.client().search(visits.search().aggregate(urls)).get(urls).buckets().size() == 1;

    assertThat(engine.client().verify(visits).isEmpty()).isEqualTo(right);
  }

  @EngineTest
  @NotOn(
      value = {EngineKind.ELASTICSEARCH, EngineKind.OPENSEARCH_2},
      because = "they lack the version type")
  void aVersionIsReportedForItsOrderAndBlocksNothing(Engine engine) {
    Index<Visit> visits = Raw.withFields(engine, VISIT, "'url':{'type':'version'}");

    engine.client().updateMapping(visits);

    assertThat(engine.client().verify(visits))
        .singleElement()
        .asString()
        .contains("url", "@SoftwareVersion");
  }

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = SLIM)
  void textAndKeywordsDoNotStandInForEachOther(Engine engine) {
    Index<Visit> visits =
        Raw.withFields(
            engine,
            VISIT,
            "'url':{'type':'match_only_text'},'stage':{'type':'token_count','analyzer':'standard'},'message':{'type':'wildcard'}");

    assertThat(engine.client().verify(visits))
        .map(Mismatch::path)
        .containsExactlyInAnyOrder("url", "stage", "message");
  }

  @EngineTest
  void anAliasIsJudgedByItsTarget(Engine engine) {
    Index<Visit> visits =
        Raw.withFields(
            engine,
            VISIT,
            "'a':{'properties':{'b':{'type':'keyword'}}},'message':{'type':'text'},'url':{'type':'alias','path':'a.b'},'stage':{'type':'alias','path':'message'}");

    assertThat(engine.client().verify(visits))
        .containsExactly(
            new Mismatch(visits.indexName(), "stage", "type keyword", "an alias of type text"));
  }

  @EngineTest
  void anUpdateChangesWhatTheEngineCanInPlace(Engine engine) {
    Index<Wordy> wordy =
        Raw.create(
            engine,
            WORDY,
            "{'mappings':{'dynamic':'strict','properties':{'tag':{'type':'keyword','ignore_above':2},'words':{'type':'text'}}}}");
    assertThat(engine.client().verify(wordy))
        .map(Mismatch::path)
        .containsExactlyInAnyOrder("tag", "words", "extra");

    engine.client().updateMapping(wordy);
    engine.add(wordy, List.of(new Wordy("long", "a b", 1)));

    var words = WORDY.words.terms();
    assertThat(engine.client().verify(wordy)).isEmpty();
    assertThat(
            engine
                .client()
                .search(wordy.search().where(WORDY.tag.eq("long")).aggregate(words))
                .get(words)
                .buckets())
        .hasSize(2);
  }
}
