package dev.searchwright.it.join;

import static dev.searchwright.it.join.AnswerFields.ANSWER;
import static dev.searchwright.it.join.QuestionFields.QUESTION;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.client.SearchClient;
import dev.searchwright.client.WriteOptions;
import dev.searchwright.hit.Hit;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.it.host.Manual;
import dev.searchwright.search.Index;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The examples in joins.md. */
@NotOn(value = EngineKind.ELASTICSEARCH, because = "its test build lacks the join module")
class JoinManualTest {
  @EngineTest
  void theExamplesRun(Engine engine) {
    SearchClient client = engine.client();
    Index<Question> questions = QUESTION.index(engine.newIndexName("forum"));
    Index<Answer> answers = ANSWER.index(questions.indexName());

    client.createIndex(questions);
    client.index(questions, new Question("q1", "Generics and arrays", "java", 3));
    client.index(answers, new Answer("a1", "q1", "Use a list", 12));
    client.refresh(questions);

    var answered = questions.search().where(QUESTION.hasChild(ANSWER, ANSWER.votes.gte(10)));
    Manual.assertShows("joins.md", "Parents and children", answered.toJson());
    assertThat(client.search(answered).ids()).containsExactly("q1");

    List<String> lines = new ArrayList<>();
    var best =
        QUESTION
            .hasChild(ANSWER, ANSWER.body.match("list"))
            .innerHits()
            .sort(ANSWER.votes.desc())
            .size(1);
    for (Hit<Question> hit : client.search(questions.search().where(best)).hits()) {
      Answer answer = hit.innerHits(best).hits().get(0).element();
      lines.add(hit.document().title() + ": " + answer.body());
    }
    assertThat(lines).containsExactly("Generics and arrays: Use a list");

    var votes = ANSWER.votes.sum();
    var ofAnswers = QUESTION.children(ANSWER).with(votes);
    var byTopic = QUESTION.topic.terms().with(ofAnswers);
    Manual.assertShows(
        "joins.md", "Aggregations", questions.search().size(0).aggregate(byTopic).toJson());
    assertThat(
            client
                .search(questions.search().aggregate(byTopic))
                .get(byTopic)
                .buckets()
                .get(0)
                .get(ofAnswers)
                .get(votes))
        .isEqualTo(12);

    Optional<Answer> found = client.get(answers, "a1", "q1");
    client.delete(answers, "a1", WriteOptions.defaults().routing("q1"));
    assertThat(found).isPresent();
    assertThat(client.exists(answers, "a1", "q1")).isFalse();
  }
}
