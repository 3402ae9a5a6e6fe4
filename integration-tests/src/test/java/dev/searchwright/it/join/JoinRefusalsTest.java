package dev.searchwright.it.join;

import static dev.searchwright.it.join.BidFields.BID;
import static dev.searchwright.it.join.OfferFields.OFFER;
import static dev.searchwright.it.join.ShopFields.SHOP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.searchwright.Dialect;
import dev.searchwright.annotation.Aggregate;
import dev.searchwright.annotation.DenseVector;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.GroupBy;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Join;
import dev.searchwright.annotation.Metric;
import dev.searchwright.annotation.Pivot;
import dev.searchwright.client.Update;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.query.Queries;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What needs no join module: the refusals, and the filter of a vector search. */
class JoinRefusalsTest {
  @Document(index = "album")
  @Join(children = Photo.class)
  record Album(@Id String id, @DenseVector(dimensions = 2) List<Float> look) {}

  @Document(index = "album")
  @Join(parent = Album.class, parentId = "album")
  record Photo(@Id String id, String album, @DenseVector(dimensions = 2) List<Float> look) {}

  @Pivot(source = Bid.class, index = "bids-by-shop")
  record BidsByShop(@GroupBy("shopId") long shopId, @Aggregate(Metric.COUNT) long bids) {}

  @Test
  void whatNoFilterCanKeepToTheClassIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SHOP.search().aggregate(SHOP.tag.terms().minDocCount(0)).toJson())
        .withMessageContaining("would also read the values of Offer");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SHOP.name.suggestTerms("lamb"))
        .withMessageContaining("would also read the values of Offer");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                OFFER
                    .search()
                    .aggregate(OFFER.parts.nested().with(OFFER.parts.colour.significantTerms()))
                    .toJson())
        .withMessageContaining("background");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Queries.moreLikeDocument("o21", OFFER.name))
        .withMessageContaining("by its id alone");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SHOP.tag.inLookup("market", "o21", OFFER.tag))
        .withMessageContaining("cannot find a document of Offer by its id alone");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Update.of(BID).set(BID.offerId, "o1"))
        .withMessageContaining("places the document");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Update.of(BID).clear(BID.shopId))
        .withMessageContaining("places the document");
    assertThatThrownBy(() -> JoinRefusalsTestBidsByShopPivot.PIVOT.toJson(Dialect.OPENSEARCH))
        .hasMessageContaining("a source with @Join");
  }

  /** A keyword stands in for the join field, as only the names matter here. */
  @EngineTest
  @NotOn(
      value = {EngineKind.OPENSEARCH_2, EngineKind.OPENSEARCH_3},
      because = "they lack the k-NN plugin")
  void theNearestVectorsAreThoseOfTheClass(Engine engine) {
    var albums = JoinRefusalsTestAlbumFields.ALBUM;
    String index = engine.newIndexName("album");
    engine.call(
        "PUT",
        index,
        "{'mappings':{'properties':{'join':{'type':'keyword'},'look':{'type':'dense_vector','dims':2}}}}"
            .replace('\'', '"'));
    engine.call("PUT", index + "/_doc/near", "{\"join\":\"photo\",\"look\":[1,0]}");
    engine.add(albums.index(index), List.of(new Album("far", List.of(0f, 1f))));

    assertThat(
            engine
                .client()
                .search(albums.index(index).search().where(albums.look.knn(new float[] {1, 0}, 1)))
                .ids())
        .containsExactly("far");
  }
}
