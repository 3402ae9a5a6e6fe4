package dev.searchwright.it.join;

import static dev.searchwright.it.join.QuestionFields.QUESTION;
import static dev.searchwright.it.join.ShopFields.SHOP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Join;
import dev.searchwright.client.Migration;
import dev.searchwright.client.MigrationPlan;
import dev.searchwright.client.SearchClient;
import dev.searchwright.client.WriteOptions;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.it.engine.Relay;
import dev.searchwright.search.Index;
import dev.searchwright.value.Mismatch;
import java.util.List;

@NotOn(value = EngineKind.ELASTICSEARCH, because = "its test build lacks the join module")
class JoinIndexTest {
  @Document(index = "legacy")
  @Join(field = "kind", name = "thread", children = Reply.class, routing = Join.GIVEN)
  record Topic(@Id(inSource = false) String id, String title) {}

  @Document(index = "legacy")
  @Join(
      name = "post",
      parent = Topic.class,
      parentId = "topic",
      parentIdInSource = false,
      routing = Join.GIVEN)
  record Reply(@Id(inSource = false) String id, String topic, String text) {}

  private static final JoinIndexTestTopicFields TOPIC = JoinIndexTestTopicFields.TOPIC;
  private static final JoinIndexTestReplyFields REPLY = JoinIndexTestReplyFields.REPLY;

  private static void put(Engine engine, String path, String json) {
    engine.call("PUT", path, json.replace('\'', '"'));
  }

  @EngineTest
  void anExistingIndexKeepsItsNamesAndItsOtherRelations(Engine engine) {
    SearchClient client = engine.client();
    String index = engine.newIndexName("legacy");
    put(
        engine,
        index,
        "{'settings':{'number_of_shards':2},'mappings':{'dynamic':'strict','_routing':{'required':true},'properties':{'title':{'type':'keyword'},'text':{'type':'keyword'},'kind':{'type':'join','relations':{'thread':['post','poll']}}}}}");
    put(engine, index + "/_doc/1?routing=eu", "{'title':'short','kind':'thread'}");
    put(engine, index + "/_doc/2?routing=eu", "{'kind':{'name':'thread'},'title':'long'}");
    put(engine, index + "/_doc/3?routing=eu", "{'text':'hi','kind':{'parent':1,'name':'post'}}");
    put(engine, index + "/_doc/4?routing=eu", "{'text':'hi','kind':{'name':'poll','parent':'2'}}");
    Index<Topic> topics = TOPIC.index(index);
    Index<Reply> replies = REPLY.index(index);

    client.index(replies, new Reply("5", "2", "ho"), WriteOptions.defaults().routing("eu"));
    client.refresh(topics);

    assertThat(client.verify(topics)).isEmpty();
    assertThat(client.planMigration(replies).action()).isEqualTo(MigrationPlan.Action.NOTHING);
    assertThat(client.stream(topics.search()))
        .containsOnly(new Topic("1", "short"), new Topic("2", "long"));
    assertThat(client.stream(replies.search()))
        .containsOnly(new Reply("3", "1", "hi"), new Reply("5", "2", "ho"));
    assertThat(
            client.search(topics.search().where(TOPIC.hasChild(REPLY, REPLY.text.eq("hi")))).ids())
        .containsExactly("1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client.index(topics, new Topic("6", "lost")))
        .withMessageContaining("as the routing");
  }

  @EngineTest
  void aMigrationKeepsEveryClassOnItsShard(Engine engine) {
    Market market = Market.at(engine, engine.newIndexName("market"));
    SearchClient client = market.client();
    String index = market.shops().indexName();
    String mapping = SHOP.mappingJson(client.dialect());
    put(
        engine,
        index,
        mapping.replace("\"amount\":{\"type\":\"integer\"}", "\"amount\":{\"type\":\"keyword\"}"));
    market.fill();
    assertThat(client.verify(market.shops())).map(Mismatch::path).containsExactly("amount");

    Migration done = client.migrate(market.shops());

    assertThat(done.documents()).isEqualTo(42);
    assertThat(market.joined()).containsExactly(6, 15, 6, 15);
    assertThat(client.get(market.bids(), "bo41", "4")).isPresent();
    assertThat(client.verify(market.clerks())).isEmpty();
    done.oldIndexes().forEach(old -> client.deleteIndex(SHOP.index(old)));
  }

  @EngineTest
  void aNewChildIsAddedInPlaceAndANewGrandchildByACopy(Engine engine) {
    SearchClient client = engine.client();
    Index<Question> questions = QUESTION.index(engine.newIndexName("forum"));
    put(
        engine,
        questions.indexName(),
        "{'mappings':{'properties':{'join':{'type':'join','relations':{'question':'remark'}}}}}");
    assertThat(client.verify(questions)).map(Mismatch::path).contains("join", "body");
    client.updateMapping(questions);
    assertThat(client.verify(questions)).isEmpty();
    assertThat(
            engine
                .call("GET", questions.indexName() + "/_mapping", null)
                .findValue("relations")
                .toString())
        .contains("remark", "answer");

    Market market = Market.at(engine, engine.newIndexName("market"));
    put(
        engine,
        market.shops().indexName(),
        SHOP.mappingJson(client.dialect()).replace("\"offer\":[\"bid\"],", ""));
    client.index(market.shops(), Market.shop(2));
    client.index(market.offers(), Market.offer(2, 1));
    assertThatThrownBy(() -> client.updateMapping(market.shops()))
        .hasMessageContaining("Call migrate");
    client.migrate(market.shops()).oldIndexes().forEach(old -> client.deleteIndex(SHOP.index(old)));
    engine.add(market.bids(), List.of(new Bid("b", "o21", 2, 1)));
    assertThat(market.joined()).containsExactly(0, 1, 0, 1);
  }

  @EngineTest
  void anEmptyIndexMayGetItsJoinAndADocumentFromAnotherProcess(Engine engine) {
    Index<Question> questions = QUESTION.index(engine.newIndexName("empty"));
    put(engine, questions.indexName(), "{}");
    Runnable other =
        () -> {
          engine.client().updateMapping(questions);
          put(engine, questions.indexName() + "/_doc/1", "{'join':'question'}");
        };

    boolean isOvertaken =
        Relay.overtaken(
            engine,
            request -> request.uri().getPath().endsWith("/_refresh"),
            other,
            client -> client.updateMapping(questions));

    assertThat(isOvertaken).isTrue();
    assertThat(engine.client().count(questions.search())).isOne();
  }

  @EngineTest
  void anIndexWhoseDocumentsWouldNotFitIsNotChanged(Engine engine) {
    SearchClient client = engine.client();
    Index<Question> plain = QUESTION.index(engine.newIndexName("plain"));
    put(engine, plain.indexName() + "/_doc/1", "{'title':'from before the join'}");
    Index<Question> turned = QUESTION.index(engine.newIndexName("turned"));
    put(
        engine,
        turned.indexName(),
        "{'mappings':{'properties':{'join':{'type':'join','relations':{'answer':'question'}}}}}");

    assertThatThrownBy(() -> client.updateMapping(plain))
        .hasMessageContaining("no join field named");
    assertThatThrownBy(() -> client.migrate(plain)).hasMessageContaining("no join field named");
    assertThatThrownBy(() -> client.migrate(turned)).hasMessageContaining("Correct the names");
    assertThat(client.verify(turned)).map(Mismatch::path).contains("join");
  }
}
