package dev.searchwright.it.mapping;

import static dev.searchwright.it.mapping.VisitFields.VISIT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.annotation.ConstantKeyword;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Mapping;
import dev.searchwright.annotation.MatchOnlyText;
import dev.searchwright.annotation.Nested;
import dev.searchwright.annotation.SubField;
import dev.searchwright.annotation.SubFieldType;
import dev.searchwright.annotation.TokenCount;
import dev.searchwright.annotation.Wildcard;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.query.Queries;
import java.util.List;

@NotOn(
    value = EngineKind.ELASTICSEARCH,
    because = "its slim build lacks wildcard, constant_keyword, match_only_text and token_count")
class StringTypesTest {
  enum Stream {
    LOGS,
    METRICS
  }

  record Step(@MatchOnlyText String note) {}

  @Document(index = "visits", name = "Visit")
  record Visit(
      @Id String id,
      @Wildcard @SubField(name = "text", type = SubFieldType.MATCH_ONLY_TEXT) String url,
      @ConstantKeyword("web*app") String dataset,
      @ConstantKeyword("LOGS") Stream stream,
      @MatchOnlyText
          @SubField(name = "length", type = SubFieldType.TOKEN_COUNT)
          @Mapping(copyTo = "all")
          String message,
      @MatchOnlyText String all,
      @TokenCount String title,
      @Nested List<Step> steps) {}

  private static final List<Visit> VISITS =
      List.of(
          new Visit(
              "a",
              "/a*b/Index.html",
              "web*app",
              Stream.LOGS,
              "disk is full",
              null,
              "one two three",
              List.of(new Step("log in"))),
          new Visit("b", "/axb/about", "web*app", Stream.LOGS, "full disk", null, "one", List.of()),
          new Visit("c", "", "web*app", Stream.LOGS, null, null, null, List.of()));

  private static Loaded<Visit> visits(Engine engine) {
    return Loaded.shared(engine, VISIT, VISITS);
  }

  @EngineTest
  void theIndexVerifies(Engine engine) {
    assertThat(engine.client().verify(visits(engine).index())).isEmpty();
  }

  @EngineTest
  void documentsReadBack(Engine engine) {
    assertThat(visits(engine).get("a")).isEqualTo(VISITS.get(0));
  }

  @EngineTest
  void aWildcardMatchesAWholeValue(Engine engine) {
    assertThat(visits(engine).ids(VisitQuery.where().url("/a*b/Index.html"))).containsExactly("a");
  }

  @EngineTest
  void aWildcardMatchesTheEmptyValue(Engine engine) {
    assertThat(visits(engine).ids(VISIT.url.eq(""))).containsExactly("c");
  }

  @EngineTest
  void aWildcardMatchesAnyOfSeveralValues(Engine engine) {
    assertThat(visits(engine).ids(VISIT.url.in("", "/axb/about"))).containsExactly("b", "c");
  }

  @EngineTest
  void aStarInAWildcardsPrefixIsNoPattern(Engine engine) {
    assertThat(visits(engine).ids(VISIT.url.prefix("/a*"))).containsExactly("a");
  }

  @EngineTest
  void aWildcardMatchesAPatternInAnyCase(Engine engine) {
    assertThat(visits(engine).ids(VISIT.url.wildcard("*index.*").caseInsensitive()))
        .containsExactly("a");
  }

  @EngineTest
  void aWildcardMatchesARegularExpression(Engine engine) {
    assertThat(visits(engine).ids(VISIT.url.regexp(".*/ab[aeiou]+t"))).containsExactly("b");
  }

  @EngineTest
  void textUnderAWildcardMatchesWords(Engine engine) {
    assertThat(visits(engine).ids(VISIT.url.text.matchPhrase("axb about"))).containsExactly("b");
  }

  @EngineTest
  void aConstantMatchesEveryDocument(Engine engine) {
    assertThat(visits(engine).ids(VISIT.dataset.eq("web*app").and(VISIT.stream.in(Stream.LOGS))))
        .hasSize(3);
  }

  @EngineTest
  void anotherConstantMatchesNone(Engine engine) {
    assertThat(visits(engine).ids(VISIT.stream.eq(Stream.METRICS))).isEmpty();
  }

  @EngineTest
  void aStarIsNoPatternForAConstant(Engine engine) {
    assertThat(
            visits(engine)
                .ids(
                    VISIT
                        .dataset
                        .eq("w*")
                        .or(VISIT.dataset.in("x", "*"))
                        .or(VISIT.dataset.prefix("*app"))))
        .isEmpty();
  }

  @EngineTest
  void aConstantMatchesItsPrefix(Engine engine) {
    assertThat(visits(engine).ids(VISIT.dataset.prefix("web*").and(VISIT.dataset.prefix("we"))))
        .hasSize(3);
  }

  @EngineTest
  void matchOnlyTextMatchesWords(Engine engine) {
    assertThat(visits(engine).ids(VISIT.message.match("DISK"))).containsExactly("a", "b");
  }

  @EngineTest
  void matchOnlyTextMatchesAPhrase(Engine engine) {
    assertThat(visits(engine).ids(VISIT.message.matchPhrasePrefix("full di"))).containsExactly("b");
  }

  @EngineTest
  void matchOnlyTextIsSearchedWithOtherFields(Engine engine) {
    assertThat(
            visits(engine)
                .ids(Queries.multiMatch("about is", VISIT.message.boosted(2), VISIT.url.text)))
        .containsExactly("a", "b");
  }

  @EngineTest
  void matchOnlyTextMatchesAToken(Engine engine) {
    assertThat(visits(engine).ids(VISIT.message.tokenWildcard("i?"))).containsExactly("a");
  }

  @EngineTest
  void aCopyMatchesWords(Engine engine) {
    assertThat(visits(engine).ids(VISIT.all.matchBoolPrefix("i"))).containsExactly("a");
  }

  @EngineTest
  void nestedMatchOnlyTextMatchesWords(Engine engine) {
    assertThat(visits(engine).ids(VISIT.steps.any(step -> step.note.match("log"))))
        .containsExactly("a");
  }

  @EngineTest
  void aTokenCountCanBeASubField(Engine engine) {
    assertThat(visits(engine).keys(VISIT.message.length)).containsExactly(2, 3);
  }

  @EngineTest
  void aTokenCountComparesNumbersOfWords(Engine engine) {
    assertThat(visits(engine).ids(VISIT.title.gt(2))).containsExactly("a");
  }
}
