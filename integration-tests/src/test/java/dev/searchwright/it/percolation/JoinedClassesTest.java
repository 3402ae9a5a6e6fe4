package dev.searchwright.it.percolation;

import static dev.searchwright.it.engine.EngineKind.ELASTICSEARCH;
import static dev.searchwright.it.percolation.InterestFields.INTEREST;
import static dev.searchwright.it.percolation.MemberFields.MEMBER;
import static dev.searchwright.it.percolation.PostFields.POST;
import static dev.searchwright.it.percolation.TopicFields.TOPIC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Join;
import dev.searchwright.annotation.Percolator;
import dev.searchwright.annotation.Text;
import dev.searchwright.client.SearchClient;
import dev.searchwright.field.Computed;
import dev.searchwright.field.DoubleField;
import dev.searchwright.hit.Hit;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.query.PercolateQuery;
import dev.searchwright.query.Query;
import dev.searchwright.query.Spans;
import dev.searchwright.search.Index;
import dev.searchwright.value.Script;
import java.util.List;
import java.util.Map;

/** The class that stores the queries, and the class that they are on, may each be in a join. */
@NotOn(value = ELASTICSEARCH, because = "its test build lacks the percolator and joins")
class JoinedClassesTest {
  @Document(index = "board", name = "Topic", settings = "percolation/notice.json")
  @Join(children = Post.class)
  record Topic(@Id String id) {}

  @Document(index = "board", name = "Post")
  @Join(parent = Topic.class, parentId = "topicId")
  record Post(@Id String id, String topicId, @Text(analyzer = "folded") String body, int votes) {}

  @Document(index = "members", name = "Member")
  @Join(children = Interest.class)
  record Member(@Id String id, String country) {}

  @Document(index = "members", name = "Interest")
  @Join(parent = Member.class, parentId = "memberId")
  record Interest(
      @Id String id,
      String memberId,
      @Percolator Query<Post> query,
      @Percolator Query<Member> friends) {}

  @EngineTest
  void aChildsQueryMatchesAnotherFamilysChild(Engine engine) {
    SearchClient client = engine.client();
    Index<Member> members =
        engine.load(MEMBER, List.of(new Member("ann", "de"), new Member("bob", "fr")));
    Index<Interest> interests =
        engine.add(
            INTEREST.index(members.indexName()),
            List.of(
                new Interest(
                    "cafes", "ann", POST.body.match("cafe").and(POST.topicId.eq("t")), null),
                new Interest(
                    "teas", "bob", POST.body.spans(Spans.token("tea")), MEMBER.country.eq("de"))));
    PercolateQuery<Interest> post = INTEREST.query.percolate(new Post("p", "t", "Café", 1));

    assertThat(client.search(interests.search().where(post)).hits())
        .map(hit -> hit.id() + hit.slots(post))
        .containsExactly("cafes[0]");
    assertThat(client.search(members.search().where(MEMBER.hasChild(INTEREST, post))).documents())
        .containsExactly(new Member("ann", "de"));
    assertThat(
            client
                .search(
                    interests.search().where(INTEREST.friends.percolate(new Member("cy", "de"))))
                .hits())
        .map(Hit::id)
        .containsExactly("teas");
    assertThat(client.verify(interests)).isEmpty();
    assertThat(client.planMigration(members).changes()).isEmpty();
  }

  @EngineTest
  void aJoinOrAComputedFieldIsNotStored(Engine engine) {
    Index<Interest> interests = INTEREST.index(engine.newIndexName("members"));
    DoubleField<Post> twice =
        Computed.ofDouble(POST, "twice", Script.of("emit(2 * doc['votes'].value)"));
    Map.<Query<Post>, String>of(
            POST.hasParent(TOPIC.id.eq("t")), "needs other documents",
            twice.gt(1), "computed")
        .forEach(
            (query, reason) ->
                assertThatIllegalArgumentException()
                    .isThrownBy(
                        () ->
                            engine.client().index(interests, new Interest("i", "ann", query, null)))
                    .withMessageContaining(reason));
  }
}
