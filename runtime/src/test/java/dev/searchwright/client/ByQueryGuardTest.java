package dev.searchwright.client;

import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static shop.ProductFields.PRODUCT;

import dev.searchwright.fixtures.client.Note;
import dev.searchwright.fixtures.client.Replay;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import dev.searchwright.value.Script;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A delete or update by query never takes conditions that all fell away for "every document". */
class ByQueryGuardTest {
  private static final Query<Note> NO = Queries.absent();
  private static final Script SCRIPT = Script.of("1");

  @ParameterizedTest
  @MethodSource("dev.searchwright.fixtures.client.ByQueryCases#unconditional")
  void refusesAQueryThatMatchesEverything(Query<Note> query) {
    SearchClient client = Replay.mute();
    assertThat(
            List.<Runnable>of(
                () -> client.deleteByQuery(NOTE, query),
                () -> client.updateByQuery(NOTE, query, SCRIPT),
                () -> client.startDeleteByQuery(NOTE, query),
                () -> client.startUpdateByQuery(NOTE, query, SCRIPT)))
        .allSatisfy(
            call ->
                assertThatIllegalArgumentException()
                    .isThrownBy(call::run)
                    .withMessageContaining("Queries.matchAll()"));
  }

  @ParameterizedTest
  @MethodSource("dev.searchwright.fixtures.client.ByQueryCases#conditional")
  void seesACondition(Query<Note> query) {
    assertThat(query.isUnconditional()).isFalse();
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
