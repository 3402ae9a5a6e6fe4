package dev.searchwright.it.client;

import static dev.searchwright.it.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static shop.ProductFields.PRODUCT;

import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import dev.searchwright.query.ScoreFunction;
import dev.searchwright.search.Index;
import dev.searchwright.value.Script;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A delete or update by query never takes conditions that all fell away for "every document". */
class UnconditionalTest {
  private static final Query<Note> NO = Queries.absent();
  private static final Query<Note> FIRST = NOTE.rank.eq(0);
  private static final Script SCRIPT = Script.of("1");

  @EngineTest
  void whateverIsRefusedWouldHaveMatchedEverything(Engine engine) {
    Index<Note> notes = engine.add(Fixtures.create(engine, NOTE), Note.many(3));
    Query<Note> scored = Queries.functionScore(NO);
    for (Query<Note> query :
        List.of(
            scored,
            scored.or(FIRST),
            scored.and(scored).unscored().boost(2),
            scored.negate().and(FIRST).negate(),
            Queries.boosting(NO, NO, 0.5),
            Queries.boosting(NO, FIRST, 0.5),
            Queries.disMax(scored, FIRST),
            Queries.disMax(NO),
            NOTE.rank.in(List.of()).negate(),
            NOTE.ids().negate(),
            NOTE.bool().should(scored).should(FIRST),
            NOTE.bool().should(FIRST).minimumShouldMatch(0),
            NOTE.bool().mustNot(Queries.matchNone()),
            NOTE.bool().should(NO).minimumShouldMatch(1).negate(),
            NOTE.bool().should(NO).should(FIRST).minimumShouldMatch(2).negate())) {
      assertThat(engine.client().count(notes.search().where(query))).as("%s", query).isEqualTo(3);
      assertThatIllegalArgumentException()
          .as("%s", query)
          .isThrownBy(() -> Replay.mute().deleteByQuery(notes, query))
          .withMessageContaining("Queries.matchAll()");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Replay.mute().updateByQuery(notes, query, SCRIPT));
    }
    for (Query<Note> query :
        List.of(
            NOTE.bool().filter(NO).or(FIRST),
            NOTE.bool().filter(NO).must(FIRST).mustNot(NO),
            NOTE.bool().should(scored).should(FIRST).minimumShouldMatch(2),
            scored.and(FIRST),
            Queries.boosting(FIRST, NO, 0.5),
            Queries.functionScore(NO).add(ScoreFunction.weight(5, FIRST)).minScore(2))) {
      assertThat(query.isUnconditional()).as("%s", query).isFalse();
      assertThat(engine.client().count(notes.search().where(query))).as("%s", query).isEqualTo(1);
    }
  }

  @Test
  void aBoolOfAbsentConditionsIsAbsent() {
    assertThat(NOTE.bool().must(NO).boost(2).negate().isAbsent()).isTrue();
    assertThat(NOTE.bool().isAbsent()).isFalse();
    assertThat(
            PRODUCT
                .reviews
                .any(r -> Queries.<shop.ProductFields.Reviews>bool().must(Queries.absent()))
                .isAbsent())
        .isTrue();
  }

  @Test
  void scoringWrappersHideNoAbsentCondition() {
    assertThat(Queries.scriptScore(NO, SCRIPT).isUnconditional()).isTrue();
    assertThat(PRODUCT.reviews.any(r -> Queries.functionScore(Queries.absent())).isUnconditional())
        .isTrue();
    assertThat(PRODUCT.reviews.exists().isUnconditional()).isFalse();
    assertThat(PRODUCT.reviews.missing().isUnconditional()).isFalse();
  }
}
