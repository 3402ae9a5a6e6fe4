package dev.searchwright.it.spring;

import static dev.searchwright.it.spring.BookFields.BOOK;
import static dev.searchwright.it.spring.ListingFields.LISTING;
import static dev.searchwright.it.spring.SpringDataTestBillFields.BILL;
import static dev.searchwright.it.spring.SpringDataTestNoteFields.NOTE;
import static dev.searchwright.it.spring.SpringDataTestPageFields.PAGE;
import static dev.searchwright.it.spring.SpringDataTestPassageFields.PASSAGE;
import static dev.searchwright.it.spring.SpringDataTestRoutedFields.ROUTED;
import static dev.searchwright.it.spring.SpringDataTestVisitFields.VISIT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.searchwright.client.BulkOperation;
import dev.searchwright.client.SearchClient;
import dev.searchwright.client.Update;
import dev.searchwright.client.WriteOptions;
import dev.searchwright.field.TextField;
import dev.searchwright.hit.Hit;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.it.host.Manual;
import dev.searchwright.it.spring.Listing.Kind;
import dev.searchwright.query.Query;
import dev.searchwright.search.Cursor;
import dev.searchwright.search.Index;
import dev.searchwright.search.Search;
import dev.searchwright.value.Distance;
import dev.searchwright.value.GeoPoint;
import dev.searchwright.value.Range;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Date;
import java.util.List;
import java.util.Map;
import org.springframework.data.elasticsearch.annotations.Document;
import org.springframework.data.elasticsearch.annotations.Dynamic;
import org.springframework.data.elasticsearch.annotations.Field;
import org.springframework.data.elasticsearch.annotations.FieldType;
import org.springframework.data.elasticsearch.annotations.Routing;
import org.springframework.data.elasticsearch.annotations.Setting;

/** Spring Data and Searchwright share an index, in both directions. */
class SpringDataTest {
  @Document(indexName = "notes", dynamic = Dynamic.STRICT)
  @Routing("owner")
  @Setting(shards = 2, replicas = 0, sortFields = "owner", sortOrders = Setting.SortOrder.desc)
  record Note(
      @Field(type = FieldType.Keyword) String id,
      @Field(name = "by", type = FieldType.Keyword) String owner) {}

  @Document(indexName = "notes")
  @Routing("@router.of(#entity)")
  @SuppressWarnings("searchwright:spring-not-followed")
  record Routed(String id) {}

  @Document(indexName = "visits")
  @SuppressWarnings({"searchwright:spring-stored-only", "JavaUtilDate"})
  record Visit(String id, Date at) {}

  @Document(indexName = "bills")
  record Bill(String id, BigDecimal net, BigDecimal tax) {}

  @Document(indexName = "pages")
  record Page(
      String id,
      @Field(type = FieldType.Rank_Feature) Double rank,
      @Field(type = FieldType.Rank_Features) Map<String, Float> topics) {}

  @Document(indexName = "passages")
  record Passage(
      String id,
      @Field(type = FieldType.Dense_Vector, dims = 2) List<Double> vector,
      @Field(type = FieldType.Flattened) Map<String, String> labels) {}

  private static final Listing FIRST = Listing.sample(1);
  private static final Listing SECOND = Listing.sample(2);

  /** Spring has created it and saved the first listing, and Searchwright the second. */
  private record Shared(Index<Listing> index) {}

  private static Index<Listing> listings(Engine engine) {
    return engine.once(
            Shared.class,
            () -> {
              Spring spring = new Spring(engine);
              Index<Listing> index = spring.create(LISTING, Listing.class);
              spring.save(index, "1", FIRST);
              return new Shared(engine.add(index, List.of(SECOND)));
            })
        .index;
  }

  private static List<String> ids(Engine engine, Search<?> search) {
    return engine.client().search(search).hits().stream().map(Hit::id).toList();
  }

  @EngineTest
  void aQueryMovesOver(Engine engine) {
    Spring spring = new Spring(engine);
    SearchClient client = engine.client();
    Index<Book> books = spring.create(BOOK, Book.class);
    Book book = new Book("1", "The Light Years", LocalDate.of(2024, 3, 5), "Ann Lee");
    spring.save(books, "1", book);

    Search<Book> search =
        books
            .search()
            .where(BOOK.title.match("light"))
            .where(BOOK.author.keyword.eq("Ann Lee"))
            .sort(BOOK.published.desc());
    List<Book> found = client.search(search).documents();

    assertThat(BOOK.title).isExactlyInstanceOf(TextField.class);
    assertThat(found).singleElement().hasToString(book.toString());
    Manual.assertShows("spring-data.md", "Move one query", search.toJson(client.dialect()));
    client.index(books, found.get(0), WriteOptions.defaults().refresh());
    assertThat(client.count(books.search())).isOne();
  }

  @EngineTest
  void springsIndexFitsWithAndWithoutDocuments(Engine engine) {
    Index<Listing> empty = new Spring(engine).create(LISTING, Listing.class);

    assertThat(engine.client().verify(empty)).isEmpty();
    assertThat(engine.client().verify(listings(engine))).isEmpty();
    assertThat(engine.client().planMigration(listings(engine)).changes()).isEmpty();
    assertThat(ids(engine, empty.search().sort(LISTING.address.city.keyword.asc()))).isEmpty();
  }

  @EngineTest
  void ourIndexIsSpringsToo(Engine engine) {
    Index<Listing> index = engine.load(LISTING, List.of(SECOND));
    new Spring(engine).save(index, "1", FIRST);

    assertThat(described(engine, index, "_mapping"))
        .isEqualTo(described(engine, listings(engine), "_mapping"));
    String settings = "_settings/index.sort.*,index.number_of_*";
    assertThat(described(engine, engine.load(NOTE, List.of()), settings))
        .isEqualTo(described(engine, new Spring(engine).create(NOTE, Note.class), settings));
  }

  private static JsonNode described(Engine engine, Index<?> index, String part) {
    JsonNode all =
        engine.call("GET", "/" + index.indexName() + "/" + part, null).path(index.indexName());
    return all.has("mappings") ? all.at("/mappings/properties") : all;
  }

  @EngineTest
  void aWrongGuessOfTheEngineIsFound(Engine engine) {
    Spring spring = new Spring(engine);
    Index<Book> books = spring.create(BOOK, Book.class);
    spring.save(books, "1", new Book("1", "t", LocalDate.EPOCH, "2024-03-05"));

    assertThat(engine.client().verify(books)).singleElement().asString().contains("author", "date");
  }

  @EngineTest
  void eachReadsWhatTheOtherWrote(Engine engine) {
    assertThat(engine.client().get(listings(engine), "1").orElseThrow())
        .usingRecursiveComparison()
        .isEqualTo(FIRST);
    assertThat(new Spring(engine).get(listings(engine), "2", Listing.class))
        .usingRecursiveComparison()
        .isEqualTo(SECOND);
  }

  @EngineTest
  void eachDescriptorFindsWhatEitherWrote(Engine engine) {
    for (Listing listing : List.of(FIRST, SECOND)) {
      int n = listing.rooms;
      GeoPoint place = new GeoPoint(10.0 * n, 20.0 * n);
      List<Query<Listing>> queries =
          List.of(
              LISTING.number.eq(listing.number),
              LISTING.title.raw.eq(listing.title),
              LISTING.everything.match("" + n),
              LISTING.rooms.eq(n),
              LISTING.size.eq(n),
              LISTING.kind.eq(listing.kind),
              LISTING.agent.eq(n == 1 ? "none" : "Bo"),
              LISTING.price.eq(listing.price),
              LISTING.area.eq(n),
              LISTING.postcode.match("100" + n),
              LISTING.listed.eq(listing.listed),
              LISTING.seen.eq(listing.seen),
              LISTING.viewing.eq(listing.viewing),
              LISTING.closing.eq(listing.closing),
              LISTING.stamp.eq(listing.stamp),
              LISTING.guests.contains(n),
              LISTING.offers.any(offer -> offer.day.eq(LocalDate.of(2024, 3, n))),
              LISTING.offers.any(offer -> offer.bidder.eq("b" + n).and(offer.amount.eq(n))),
              LISTING.pair.withinDistance(place, Distance.ofKilometers(1)),
              LISTING.place.withinDistance(place, Distance.ofKilometers(1)),
              LISTING.guessedKind.keyword.eq(listing.kind),
              LISTING.created.eq(listing.created),
              LISTING.lease.keyword.eq("PT" + n + "H"),
              LISTING.address.city.keyword.eq("City " + n),
              LISTING.scores.key("light").eq(n));
      assertThat(queries)
          .allSatisfy(
              query ->
                  assertThat(ids(engine, listings(engine).search().where(query)))
                      .as("%s", query)
                      .containsExactly("" + n));
    }
  }

  @EngineTest
  void rowsKeysAndSuggestionsAreTyped(Engine engine) {
    var kinds = LISTING.guessedKind.keyword.terms();
    var names = LISTING.suggest.complete("sun");
    var result =
        engine
            .client()
            .search(
                listings(engine)
                    .search()
                    .sort(LISTING.rooms.asc(), LISTING.neverSet.asc())
                    .select(
                        LISTING.number,
                        LISTING.place,
                        LISTING.pair,
                        LISTING.guests,
                        LISTING.postcode,
                        LISTING.seen,
                        LISTING.address,
                        LISTING.hidden.city,
                        LISTING.price,
                        LISTING.suggest)
                    .aggregate(kinds));
    var row = result.hits().get(0).row();

    assertThat(row.get(LISTING.number)).contains(1L);
    assertThat(row.get(LISTING.place)).contains(new GeoPoint(10, 20));
    assertThat(row.get(LISTING.pair)).contains(new GeoPoint(10, 20));
    assertThat(row.get(LISTING.guests)).contains(Range.halfOpen(1, 2));
    assertThat(row.get(LISTING.postcode)).contains("1001");
    assertThat(row.get(LISTING.seen)).contains(FIRST.seen);
    assertThat(row.get(LISTING.address)).contains(FIRST.address);
    assertThat(row.get(LISTING.hidden.city)).contains("Oslo");
    assertThat(row.get(LISTING.price)).contains(new BigDecimal("1.5"));
    assertThat(row.get(LISTING.suggest).orElseThrow().inputs()).containsExactly("sun1");
    assertThat(result.get(kinds).buckets())
        .map(bucket -> bucket.key())
        .containsExactly(Kind.FLAT, Kind.HOUSE);
    assertThat(
            engine.client().search(listings(engine).search().suggest(names)).get(names).options())
        .map(option -> option.text())
        .containsExactly("sun2", "sun1");
  }

  @EngineTest
  void springReadsAnUpdate(Engine engine) {
    Index<Listing> index = engine.load(LISTING, List.of(FIRST));
    Instant fine = Instant.parse("2025-01-02T03:04:05.678901Z");
    Instant whole = Instant.parse("2025-01-02T03:04:05Z");
    engine
        .client()
        .update(
            index,
            "1",
            Update.of(index)
                .set(LISTING.seen, fine)
                .set(LISTING.listed, whole)
                .set(LISTING.place, new GeoPoint(3, 4)));
    Listing read = new Spring(engine).get(index, "1", Listing.class);

    assertThat(read.seen).isEqualTo("2025-01-02T03:04:05.678Z");
    assertThat(read.listed).isEqualTo(whole);
    assertThat(read.place.getLat()).isEqualTo(3);
    assertThatThrownBy(() -> Update.of(index).set(LISTING.postcode, "none"))
        .hasMessageContaining("another type in its class");
  }

  @EngineTest
  void anotherSpellingLosesNothing(Engine engine) {
    Index<Listing> index = engine.load(LISTING, List.of(FIRST));
    engine.call(
        "POST",
        "/" + index.indexName() + "/_update/1",
        "{\"doc\":{\"address\":{\"city\":null},\"address.city\":\"City 1\",\"kind\":[\"FLAT\"],\"place\":\"10,20\"}}");

    assertThat(engine.client().get(index, "1").orElseThrow())
        .usingRecursiveComparison()
        .isEqualTo(FIRST);
  }

  @EngineTest
  void aDateWithoutAFormatIsStoredAsSpringReadsIt(Engine engine) {
    Spring spring = new Spring(engine);
    Index<Visit> visits = spring.create(VISIT, Visit.class);
    Visit visit = new Visit("1", Date.from(FIRST.listed));
    spring.save(visits, "1", visit);

    assertThat(engine.client().get(visits, "1")).contains(visit);
    engine.add(visits, List.of(visit));
    assertThat(spring.get(visits, "1", Visit.class)).isEqualTo(visit);
    assertThat(engine.client().verify(visits)).isEmpty();
  }

  @EngineTest
  void aFirstDecimalWithoutAFractionIsNotTakenForAWholeNumber(Engine engine) {
    Index<Bill> bills = engine.load(BILL, List.of(new Bill("1", BigDecimal.TEN, null)));
    engine.client().update(bills, "1", Update.of(bills).set(BILL.tax, BigDecimal.ONE));

    assertThat(described(engine, bills, "_mapping").toString())
        .doesNotContain("long")
        .contains("net", "tax");
  }

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = "its test build lacks mapper-extras")
  void signalsRank(Engine engine) {
    Spring spring = new Spring(engine);
    Index<Page> pages = spring.create(PAGE, Page.class);
    Page low = new Page("low", 1.0, Map.of("tea", 9f));
    spring.save(pages, "low", low);
    engine.add(pages, List.of(new Page("high", 9.0, Map.of("tea", 1f))));

    assertThat(engine.client().verify(pages)).isEmpty();
    assertThat(engine.client().get(pages, "low")).contains(low);
    assertThat(ids(engine, pages.search().where(PAGE.rank.linear())))
        .containsExactly("high", "low");
    assertThat(ids(engine, pages.search().where(PAGE.topics.key("tea").linear())))
        .containsExactly("low", "high");
  }

  @EngineTest
  void anInnerHitIsAnElementOfTheEntity(Engine engine) {
    var first = LISTING.offers.innerHits(offer -> offer.amount.eq(1));
    Hit<Listing> hit = engine.client().search(listings(engine).search().where(first)).hits().get(0);

    assertThat(hit.innerHits(first).hits().get(0).element()).isEqualTo(FIRST.offers.get(0));
  }

  @EngineTest
  void writesAreRoutedByTheProperty(Engine engine) {
    SearchClient client = engine.client();
    Index<Note> notes = engine.load(NOTE, List.of(new Note("1", "ann")));
    client.index(notes, new Note("2", "bo"));
    client.update(notes, "3", Update.of(notes).set(NOTE.owner, "cy").upsert(new Note("3", "cy")));
    client.bulkWrite(
        notes,
        List.of(
            BulkOperation.update(
                "4", Update.of(notes).set(NOTE.owner, "di").upsert(new Note("4", "di")))));
    client.refresh(notes);

    assertThat(client.search(notes.search().sort(NOTE.id.asc())).hits())
        .map(hit -> hit.routing().orElseThrow())
        .containsExactly("ann", "bo", "cy", "di");
  }

  @EngineTest
  void aGeneratedIdIsFoundByItsDescriptor(Engine engine) {
    SearchClient client = engine.client();
    Index<Note> notes = engine.load(NOTE, List.of(new Note("Given", "ann")));
    String made = client.index(notes, new Note(null, "bo"), WriteOptions.defaults().refresh()).id();

    assertThat(ids(engine, notes.search().where(NOTE.id.eq(made).boost(2).named("own"))))
        .containsExactly(made);
    assertThat(ids(engine, notes.search().where(NOTE.id.in(made, "Given", ""))))
        .containsExactlyInAnyOrder(made, "Given");
    assertThat(ids(engine, notes.search().where(NOTE.id.ne(made)))).containsExactly("Given");
    assertThat(ids(engine, notes.search().where(NOTE.id.eq("given").caseInsensitive())))
        .containsExactly("Given");
  }

  @EngineTest
  void aNumericIdWithoutAFieldIsSortedAndPagedBy(Engine engine) {
    Search<Listing> all = listings(engine).search();
    Search<Listing> paged = all.sort(LISTING.neverSet.asc()).size(1);
    Cursor next = engine.client().search(paged.after(Cursor.START)).nextCursor().orElseThrow();

    assertThat(ids(engine, all.sort(LISTING.number.desc()))).containsExactly("2", "1");
    assertThat(ids(engine, all.where(LISTING.number.gt(1L)))).containsExactly("2");
    assertThat(ids(engine, paged.after(next))).containsExactly("2");
  }

  @EngineTest
  void anExpressionIsGivenAtRunTime(Engine engine) {
    SearchClient client = engine.client();
    Index<Routed> routed = engine.load(ROUTED.index("any"), List.of());

    assertThatThrownBy(() -> client.search(LISTING.search()))
        .hasMessageContaining("index(\"...\")");
    assertThatThrownBy(() -> client.index(LISTING, FIRST)).hasMessageContaining("index(\"...\")");
    assertThatThrownBy(() -> client.index(routed, new Routed("1")))
        .hasMessageContaining("WriteOptions.routing");
    assertThat(client.index(routed, new Routed("1"), WriteOptions.defaults().routing("a")).id())
        .isEqualTo("1");
  }

  @EngineTest
  @NotOn(
      value = {EngineKind.OPENSEARCH_2, EngineKind.OPENSEARCH_3},
      because = "Spring's names for these types are Elasticsearch's")
  void aVectorIsSearched(Engine engine) {
    Spring spring = new Spring(engine);
    Index<Passage> passages = spring.create(PASSAGE, Passage.class);
    Passage near = new Passage("near", List.of(1.0, 0.1), Map.of("k", "v"));
    spring.save(passages, "near", near);
    engine.add(passages, List.of(new Passage("far", List.of(-1.0, 0.5), Map.of())));

    assertThat(engine.client().verify(passages)).isEmpty();
    assertThat(
            engine
                .client()
                .search(passages.search().where(PASSAGE.vector.knn(new float[] {1, 0}, 1)))
                .documents())
        .containsExactly(near);
    assertThat(ids(engine, passages.search().where(PASSAGE.labels.key("k").eq("v"))))
        .containsExactly("near");
  }
}
