package dev.searchwright.it.percolation;

import static dev.searchwright.it.engine.EngineKind.ELASTICSEARCH;
import static dev.searchwright.it.percolation.ParcelFields.PARCEL;
import static dev.searchwright.it.percolation.ParcelWatchFields.PARCEL_WATCH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Percolator;
import dev.searchwright.client.SearchClient;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.query.PercolateQuery;
import dev.searchwright.query.Query;
import dev.searchwright.search.DocumentMapper;
import dev.searchwright.search.Index;
import dev.searchwright.search.Search;
import java.util.ArrayList;
import java.util.List;

/** A document is percolated as the client would store it. */
@NotOn(value = ELASTICSEARCH, because = "its test build lacks the percolator")
class OwnMapperTest {
  @Document(index = "parcels", name = "Parcel")
  record Parcel(@Id String id, String note, List<String> tags) {}

  @Document(index = "watches", name = "ParcelWatch")
  record Watch(@Id String id, @Percolator Query<Parcel> query) {}

  private static final DocumentMapper NON_EMPTY =
      DocumentMapper.of(
          new ObjectMapper().setDefaultPropertyInclusion(JsonInclude.Include.NON_EMPTY));

  @EngineTest
  void theClientsMapperWritesTheDocument(Engine engine) {
    Index<Watch> watches =
        engine.load(
            PARCEL_WATCH,
            List.of(
                new Watch("noted", PARCEL.note.exists()),
                new Watch("bare", PARCEL.note.missing())));
    Parcel parcel = new Parcel("p", "", new ArrayList<>());
    PercolateQuery<Watch> matching = PARCEL_WATCH.query.percolate(parcel);
    Search<Watch> search = watches.search().where(matching);

    try (SearchClient own = SearchClient.builder(engine.uri()).mapper(NON_EMPTY).build()) {
      assertThat(own.search(search).hits())
          .map(hit -> hit.id() + hit.slots(matching))
          .containsExactly("bare[0]");
      assertThat(engine.client().search(search).ids()).containsExactly("noted");
      Query<Watch> given = PARCEL_WATCH.query.percolateAll(List.of(parcel), NON_EMPTY);
      assertThat(engine.client().search(watches.search().where(given)).ids())
          .containsExactly("bare");

      parcel.tags().add("late");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> own.search(search))
          .withMessageContaining("has changed since the query was made");
    }
  }
}
