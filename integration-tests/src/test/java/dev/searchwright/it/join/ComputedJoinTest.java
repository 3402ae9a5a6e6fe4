package dev.searchwright.it.join;

import static dev.searchwright.it.join.AnswerFields.ANSWER;
import static dev.searchwright.it.join.QuestionFields.QUESTION;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.client.SearchClient;
import dev.searchwright.field.Computed;
import dev.searchwright.field.LongField;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import dev.searchwright.search.Index;
import dev.searchwright.value.Script;
import java.util.List;
import java.util.stream.IntStream;

/** A computed field's script sees only its own class, as each of these would fail on the other. */
@NotOn(value = EngineKind.ELASTICSEARCH, because = "its test build has no joins and no Painless")
class ComputedJoinTest {
  private static final LongField<Answer> BODY =
      Computed.ofLong(ANSWER, "length", Script.of("emit(params._source.body.length())"));
  private static final LongField<Question> TITLE =
      Computed.ofLong(QUESTION, "length", Script.of("emit(params._source.title.length())"));

  @EngineTest
  void computedFieldsCrossAJoin(Engine engine) {
    SearchClient client = engine.client();
    Index<Question> questions =
        engine.load(
            QUESTION,
            List.of(new Question("q1", "Why", "java", 1), new Question("q2", "Where", "java", 2)));
    Index<Answer> answers =
        engine.add(
            ANSWER.index(questions.indexName()),
            List.of(
                new Answer("a1", "q1", "So", 1),
                new Answer("a2", "q1", "Because", 2),
                new Answer("a3", "q2", "Here", 3)));

    for (Query<Answer> longest :
        List.of(
            BODY.gt(5),
            BODY.lte(5).negate(),
            BODY.eq(7).or(BODY.missing()),
            BODY.gt(5).or(ANSWER.votes.eq(9)))) {
      assertThat(client.search(answers.search().where(longest)).ids()).containsExactly("a2");
      assertThat(client.search(questions.search().where(QUESTION.hasChild(ANSWER, longest))).ids())
          .containsExactly("q1");
    }
    assertThat(client.search(answers.search().where(ANSWER.hasParent(TITLE.ne(3)))).ids())
        .containsExactly("a3");

    var sorted = QUESTION.hasChild(ANSWER, BODY.exists()).innerHits().sort(BODY.desc());
    var total = BODY.sum();
    var children = QUESTION.children(ANSWER).with(total);
    var result =
        client.search(questions.search().where(sorted).sort(TITLE.asc()).aggregate(children));
    assertThat(result.ids()).containsExactly("q1", "q2");
    assertThat(result.hits().get(0).innerHits(sorted).hits())
        .extracting(hit -> hit.element().id())
        .containsExactly("a2", "a1");
    assertThat(result.get(children).get(total)).isEqualTo(13);

    var selected = QUESTION.hasChild(ANSWER, BODY.gt(5)).innerHits().select(BODY);
    assertThat(
            client
                .search(questions.search().where(selected))
                .hits()
                .get(0)
                .innerHits(selected)
                .hits())
        .extracting(hit -> hit.row().getAll(BODY))
        .containsExactly(List.of(7L));
    assertThat(client.deleteByQuery(answers, BODY.ne(7))).isEqualTo(2);
  }

  @EngineTest
  void noScriptRunsOnAnotherClassInAFullSegment(Engine engine) {
    SearchClient client = engine.client();
    Index<Question> questions = QUESTION.index(engine.newIndexName("forum"));
    Index<Answer> answers = ANSWER.index(questions.indexName());
    client.createIndex(questions);
    for (int part = 0; part < 3; part++) {
      List<Integer> numbers = IntStream.range(100 * part, 100 * part + 100).boxed().toList();
      client.bulk(questions, numbers.stream().map(n -> new Question("q" + n, "Why", "java", n)));
      client.bulk(answers, numbers.stream().map(n -> new Answer("a" + n, "q" + n, "So", n)));
    }
    client.refresh(questions);
    LongField<Answer> digits =
        Computed.ofLong(ANSWER, "digits", Script.of("emit(doc['questionId'].value.length() - 1)"));
    Query<Answer> scripted = Queries.script(Script.of("doc['questionId'].value.length() > 2"));
    Query<Answer> scored =
        Queries.scriptScore(ANSWER.matchAll(), Script.of("doc['questionId'].value.length()"))
            .minScore(3);
    for (Query<Answer> many : List.of(digits.gt(1), digits.in(2L, 3L), scripted, scored)) {
      for (Query<Answer> few :
          List.of(
              many.negate(),
              many.or(ANSWER.votes.eq(50)).negate(),
              many.negate().or(ANSWER.votes.eq(-1)))) {
        var bucket = Aggregations.filter(few);
        assertThat(client.count(answers.search().where(few))).isEqualTo(10);
        assertThat(client.search(answers.search().postFilter(few).size(20)).ids()).hasSize(10);
        assertThat(client.count(questions.search().where(QUESTION.hasChild(ANSWER, few))))
            .isEqualTo(10);
        assertThat(client.search(answers.search().aggregate(bucket)).get(bucket).count())
            .isEqualTo(10);
      }
    }
  }
}
