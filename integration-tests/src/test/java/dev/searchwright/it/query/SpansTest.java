package dev.searchwright.it.query;

import static dev.searchwright.it.query.SpansTestClaimFields.CLAIM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static shop.ProductFields.PRODUCT;

import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Nested;
import dev.searchwright.annotation.Text;
import dev.searchwright.hit.Hit;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.host.Manual;
import dev.searchwright.query.Query;
import dev.searchwright.query.Spans;
import dev.searchwright.search.Index;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import shop.Product;

/** What {@code RandomSpansTest} leaves out. */
class SpansTest {
  @Document(index = "claims")
  record Claim(
      @Id String id,
      @Text String text,
      @Text(analyzer = "whitespace") String verbatim,
      @Nested List<Note> notes) {
    record Note(@Text String text) {}

    static Claim of(String id, String text) {
      return new Claim(id, text, text, List.of(new Note(text)));
    }
  }

  private record Claims(Index<Claim> index) {}

  private static final Spans LIGHT = Spans.token("light");
  private static final Spans LAPTOP = Spans.token("laptop");

  private static Index<Claim> claims(Engine engine) {
    List<Claim> all =
        List.of(
            Claim.of("a", "Light gaming laptop"),
            Claim.of("b", "A laptop with a light"),
            Claim.of("c", "Light laptop bag"),
            Claim.of("d", "Very light gaming laptop bag"));
    return engine.once(Claims.class, () -> new Claims(engine.load(CLAIM, all))).index;
  }

  private static String ids(Engine engine, Query<Claim> query) {
    return String.join(
        "",
        engine.client().search(claims(engine).search().where(query).sort(CLAIM.id.asc())).ids());
  }

  @EngineTest
  void theManualsExamples(Engine engine) {
    Spans lightLaptop = Spans.near(Spans.token("light"), Spans.tokenPrefix("lap")).slop(1);
    Query<Product> early = PRODUCT.name.spans(lightLaptop.inFirst(3));
    Manual.assertShows("spans.md", "Spans", early.toString());
    assertThat(ids(engine, CLAIM.text.spans(lightLaptop.inFirst(3)))).isEqualTo("ac");

    Spans noBag = Spans.token("laptop").notNear(Spans.token("bag"), 0, 1);
    assertThat(ids(engine, CLAIM.text.spans(noBag))).isEqualTo("ab");
  }

  @EngineTest
  void eachRuleFindsItsStretches(Engine engine) {
    Spans gaming = Spans.token("gaming");
    Spans.Near pair = Spans.near(LIGHT, LAPTOP).slop(2);
    Spans either = Spans.anyOf(gaming, Spans.near(gaming, LAPTOP));
    Map.of(
            pair.unordered(), "abcd",
            pair.containing(gaming), "ad",
            gaming.within(pair), "ad",
            pair.notOverlapping(gaming), "c",
            Spans.near(Spans.tokenFuzzy("ligth"), LAPTOP), "c",
            Spans.near(pair, Spans.token("bag")), "cd",
            Spans.near(LIGHT, either, Spans.token("bag")), "d")
        .forEach(
            (rule, ids) -> {
              assertThat(ids(engine, CLAIM.text.spans(rule))).as("%s", rule).isEqualTo(ids);
              assertThat(ids(engine, CLAIM.notes.any(note -> note.text.spans(rule))))
                  .isEqualTo(ids);
            });
    assertThat(ids(engine, CLAIM.verbatim.spans(Spans.token("Light")))).isEqualTo("ac");
  }

  @EngineTest
  void spansAreBoostedNamedAndHighlighted(Engine engine) {
    for (Spans rule :
        List.of(Spans.token("with"), Spans.tokenPrefix("wi"), Spans.token("with").inFirst(3))) {
      var search = claims(engine).search().highlight(CLAIM.text.highlight());
      Hit<Claim> plain = engine.client().search(search.where(CLAIM.text.spans(rule))).hits().get(0);
      Hit<Claim> hit =
          engine
              .client()
              .search(search.where(CLAIM.text.spans(rule).boost(2).named("n")))
              .hits()
              .get(0);
      assertThat(hit.score().orElseThrow()).isGreaterThan(plain.score().orElseThrow());
      assertThat(hit.matchedQueries()).containsExactly("n");
      assertThat(hit.highlights(CLAIM.text)).containsExactly("A laptop <em>with</em> a light");
    }
  }

  @EngineTest
  void theDeepestRuleRuns(Engine engine) {
    Spans deep = Spans.tokenPrefix("wi");
    for (int levels = 2; levels < 29; levels++) {
      deep = deep.inFirst(9);
    }
    assertThat(ids(engine, CLAIM.text.spans(deep))).isEqualTo("b");
    Spans deepest = deep;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> deepest.inFirst(9))
        .withMessageContaining("29 levels");
  }

  @Test
  void whatCouldNeverMatchIsRefused() {
    Spans either = Spans.anyOf(LIGHT, Spans.near(LIGHT, LAPTOP));
    Map.<String, ThrowingCallable>of(
            "\"Light\" is not analysed", () -> CLAIM.text.spans(Spans.token("Light").inFirst(1)),
            "\"Li\" is not analysed", () -> CLAIM.text.spans(Spans.tokenPrefix("Li")),
            "\"a b\" is not analysed", () -> CLAIM.text.spans(Spans.token("a b")),
            "\"wi-fi\" is not analysed", () -> CLAIM.text.spans(Spans.token("wi-fi")),
            "must not be empty", () -> Spans.token(""),
            "one rule twice", () -> Spans.near(LIGHT, LIGHT).unordered(),
            "number of rules", () -> Spans.anyOf(List.of()),
            "slop", () -> Spans.near(LIGHT).slop(-1),
            "64 combinations", () -> CLAIM.text.spans(Spans.near(Collections.nCopies(7, either))))
        .forEach(
            (fault, call) ->
                assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(fault));
  }
}
