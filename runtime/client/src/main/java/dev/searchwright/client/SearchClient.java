package dev.searchwright.client;

import dev.searchwright.Dialect;
import dev.searchwright.aggregation.CompositeAggregation;
import dev.searchwright.aggregation.KeyedBucket;
import dev.searchwright.aggregation.Keys;
import dev.searchwright.hit.Hit;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.binding.Bindings;
import dev.searchwright.internal.documents.ByQuery;
import dev.searchwright.internal.documents.OtherShards;
import dev.searchwright.internal.http.ClientHandle;
import dev.searchwright.internal.http.RawWrite;
import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.http.Urls;
import dev.searchwright.internal.reply.SourceFilter;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.internal.search.Searches;
import dev.searchwright.internal.searching.MultiSearch;
import dev.searchwright.internal.searching.Searcher;
import dev.searchwright.internal.streams.CompositeWalk;
import dev.searchwright.internal.streams.HitWalk;
import dev.searchwright.internal.transport.Background;
import dev.searchwright.internal.transport.Connection;
import dev.searchwright.internal.tree.Fetches;
import dev.searchwright.query.Query;
import dev.searchwright.search.Hybrid;
import dev.searchwright.search.HybridResult;
import dev.searchwright.search.Index;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import dev.searchwright.value.Mismatch;
import dev.searchwright.value.Script;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/**
 * A connection to an Elasticsearch or OpenSearch cluster. Make one and share it between threads.
 *
 * <pre>{@code
 * try (SearchClient client = SearchClient.connect(URI.create("http://localhost:9200"))) {
 *   client.createIndex(PRODUCT);
 *   client.bulk(PRODUCT, products);
 *   client.refresh(PRODUCT);
 *   List<Product> cheap = client.search(PRODUCT.search().where(PRODUCT.price.lt(900))).documents();
 * }
 * }</pre>
 *
 * <p>A refusal by the engine, a failure to reach it and a reply that cannot be read are each a
 * {@link dev.searchwright.SearchException}. A write that may or may not have been applied is an
 * {@link dev.searchwright.UnknownOutcomeException}. Methods that write, delete or take an id refuse
 * a pattern or a list of indexes. Searches see a write only after the next {@link #refresh}, which
 * an engine by default makes every second.
 */
public final class SearchClient extends ClientHandle implements AutoCloseable {
  private final Connection connection;
  private final Bindings mapper;
  private final Indexes indexes;
  private final Searcher searcher;
  private final OtherShards shards;
  private final Bulks bulks;
  private final String keepAlive;
  private final Background background = new Background();

  SearchClient(Connection connection, Bindings mapper, String keepAlive) {
    this.connection = connection;
    this.mapper = mapper;
    this.keepAlive = keepAlive;
    this.indexes = new Indexes(connection);
    this.shards = new OtherShards(connection);
    this.bulks = new Bulks(connection, shards, mapper);
    this.searcher = new Searcher(connection, mapper);
  }

  /** A client with the default settings. The URI's path, if any, goes before each request's. */
  public static SearchClient connect(URI node) {
    return builder(node).build();
  }

  /** Starts the settings of a client for these nodes of one cluster. */
  public static ClientBuilder builder(URI... nodes) {
    return builder(Arrays.asList(Checks.present(nodes, "The nodes")));
  }

  /** Starts the settings of a client for nodes that are chosen at run time. */
  public static ClientBuilder builder(Collection<URI> nodes) {
    return new ClientBuilder(new ArrayList<>(Checks.present(nodes, "The nodes")));
  }

  /** The cluster's dialect, which costs a request if no reply has told it yet. */
  public Dialect dialect() {
    return connection.dialect();
  }

  /** Runs a search. */
  public <D> SearchResult<D> search(Search<D> search) {
    return searcher.search(search);
  }

  /** Runs a search on another thread. Cancelling the future aborts the request. */
  public <D> CompletableFuture<SearchResult<D>> searchAsync(Search<D> search) {
    connection.requireOpen();
    searcher.checked(search);
    return background.run(() -> searcher.search(search));
  }

  /** Runs searches, of any document classes, in one request. Each succeeds or fails by itself. */
  public MultiSearchResult multiSearch(Search<?>... searches) {
    return multiSearch(Arrays.asList(Checks.present(searches, "The searches")));
  }

  /** Runs searches that are chosen at run time in one request. */
  public MultiSearchResult multiSearch(Collection<? extends Search<?>> searches) {
    MultiSearchResult results = new MultiSearchResult();
    new MultiSearch(connection, searcher, results::add).run(searches);
    return results;
  }

  /**
   * Runs several searches of one class in one request, and merges their hits by rank. If one fails,
   * so does the whole.
   */
  public <D> HybridResult<D> hybridSearch(Hybrid<D> hybrid) {
    List<Search<D>> searches = Checks.present(hybrid, "The hybrid search").searches();
    MultiSearchResult all = multiSearch(searches);
    return hybrid.merge(Lists.map(searches, all::get));
  }

  /**
   * All documents that match, in the search's order and from one snapshot of the index. The
   * search's {@code size} is that of each page fetched, not a limit. Close the stream if you may
   * stop before its end, so that the snapshot is released.
   */
  public <D> Stream<D> stream(Search<D> search) {
    Checks.that(
        SourceFilter.selection(Searches.spec(search).options()) == null,
        "A search that selects fields",
        "has no whole documents: use streamHits(search).map(Hit::row)");
    Checks.that(
        !Fetches.isIdsOnly(Searches.spec(search).options()),
        "A search with idsOnly()",
        "has no documents: use streamHits(search).map(Hit::id)");
    return streamHits(search).map(Hit::document);
  }

  /**
   * All buckets of a composite aggregation over the documents that a search matches, fetched a page
   * at a time. The search's own aggregations, sort and post filter play no part. Each page sees the
   * index as it is then.
   */
  public <D> Stream<KeyedBucket<D, Keys<D>>> stream(
      Search<D> search, CompositeAggregation<D> composite) {
    return new CompositeWalk<>(searcher, search, composite).stream();
  }

  /** As {@link #stream(Search)}, with each document's id, score and highlights. */
  public <D> Stream<Hit<D>> streamHits(Search<D> search) {
    return new HitWalk<>(connection, searcher, search, keepAlive).stream();
  }

  /** Counts all the hits that a search has, however many it would return. */
  public long count(Search<?> search) {
    return searcher.count(search);
  }

  /**
   * Stores a document under its {@code @Id}, replacing any other, or else under a new id. Searches
   * see it after the next refresh.
   */
  public <D> Written index(Index<D> index, D document) {
    return index(index, document, WriteOptions.defaults());
  }

  /** Stores a document, with an id, a pipeline, a condition, routing or refresh. */
  public <D> Written index(Index<D> index, D document, WriteOptions options) {
    return documents(index).index(document, options);
  }

  /**
   * Stores any number of documents in batches, and returns how many, or throws a {@link
   * BulkException}. One that an ingest pipeline drops is counted in {@link BulkProgress#dropped}
   * instead. Searches see them after the next refresh.
   */
  public <D> long bulk(Index<D> index, Iterable<? extends D> documents) {
    return bulk(index, documents, BulkOptions.of(index));
  }

  /** Stores any number of documents, with other batch sizes, routing or a listener. */
  public <D> long bulk(Index<D> index, Iterable<? extends D> documents, BulkOptions<D> options) {
    return bulks.index(
        Target.of(index), Checks.present(documents, "The documents").iterator(), options);
  }

  /** Stores the documents of a stream, which is read a batch at a time and is not closed. */
  public <D> long bulk(Index<D> index, Stream<? extends D> documents) {
    return bulk(index, documents, BulkOptions.of(index));
  }

  /** Stores the documents of a stream, with other batch sizes, routing or a listener. */
  public <D> long bulk(Index<D> index, Stream<? extends D> documents, BulkOptions<D> options) {
    return bulks.index(
        Target.of(index), Checks.present(documents, "The documents").iterator(), options);
  }

  /**
   * Stores, updates and deletes documents in batches, in each id's order. It returns the totals, or
   * throws a {@link BulkException}.
   */
  public <D> BulkProgress bulkWrite(Index<D> index, Iterable<BulkOperation<D>> operations) {
    return bulkWrite(index, operations, BulkOptions.of(index));
  }

  /** Stores, updates and deletes documents, with other batch sizes, a pipeline or listeners. */
  public <D> BulkProgress bulkWrite(
      Index<D> index, Iterable<BulkOperation<D>> operations, BulkOptions<D> options) {
    return bulks.write(
        Target.of(index), Checks.present(operations, "The operations").iterator(), options);
  }

  /** Applies the operations of a stream, which is read a batch at a time and is not closed. */
  public <D> BulkProgress bulkWrite(Index<D> index, Stream<BulkOperation<D>> operations) {
    return bulkWrite(index, operations, BulkOptions.of(index));
  }

  /** Applies the operations of a stream, with other batch sizes, a pipeline or listeners. */
  public <D> BulkProgress bulkWrite(
      Index<D> index, Stream<BulkOperation<D>> operations, BulkOptions<D> options) {
    return bulks.write(
        Target.of(index), Checks.present(operations, "The operations").iterator(), options);
  }

  /**
   * Opens a writer for many threads, which sends a batch when it is full or has waited this long.
   */
  public <D> BulkWriter<D> writer(Index<D> index, Duration maxWait) {
    return writer(index, maxWait, BulkOptions.of(index));
  }

  /** Opens a writer with other batch sizes, a pipeline or listeners. */
  public <D> BulkWriter<D> writer(Index<D> index, Duration maxWait, BulkOptions<D> options) {
    return bulks.writer(Target.of(index), maxWait, options);
  }

  /** The document with this id, even before a refresh. A missing index is an error. */
  public <D> Optional<D> get(Index<D> index, String id) {
    return getVersioned(index, id).map(Versioned::document);
  }

  /** The document that was stored with this id and routing. */
  public <D> Optional<D> get(Index<D> index, String id, String routing) {
    return getVersioned(index, id, routing).map(Versioned::document);
  }

  /** The document with this id, and its version for {@link WriteOptions#ifUnchanged}. */
  public <D> Optional<Versioned<D>> getVersioned(Index<D> index, String id) {
    return documents(index).get(id, null);
  }

  /** The document that was stored with this id and routing, and its version. */
  public <D> Optional<Versioned<D>> getVersioned(Index<D> index, String id, String routing) {
    return documents(index).get(id, Urls.routing(routing));
  }

  /** The documents that exist among these ids, by id and in their order, from one request. */
  public <D> Map<String, D> multiGet(Index<D> index, Collection<String> ids) {
    return documents(index).getAll(ids, null);
  }

  /** The documents that exist among these ids, which were all stored with this routing. */
  public <D> Map<String, D> multiGet(Index<D> index, Collection<String> ids, String routing) {
    return documents(index).getAll(ids, Urls.routing(routing));
  }

  /** Whether a document has this id. */
  public boolean exists(Index<?> index, String id) {
    return documents(index).exists(id, null);
  }

  /** Whether a document was stored with this id and routing. */
  public boolean exists(Index<?> index, String id, String routing) {
    return documents(index).exists(id, Urls.routing(routing));
  }

  /** Changes some fields of a document, or runs a script on it. */
  public <D> Written update(Index<D> index, String id, Update<D> update) {
    return update(index, id, update, WriteOptions.defaults());
  }

  /** Changes a document, with a condition, routing or refresh. */
  public <D> Written update(Index<D> index, String id, Update<D> update, WriteOptions options) {
    return documents(index).update(id, update, options);
  }

  /**
   * Runs a script on each document that matches, and returns how many it changed. A query that
   * {@link Query#isUnconditional} is refused. It sees the documents as of the last refresh, must
   * end within the client's timeout, and is not atomic: a failure or a conflict leaves the changes
   * made so far.
   */
  public <D> long updateByQuery(Index<D> index, Query<D> query, Script script) {
    return ByQuery.update(connection, Target.of(index), query, script).run();
  }

  /**
   * Deletes each document that matches, and returns how many. A query that {@link
   * Query#isUnconditional} is refused. It sees the documents as of the last refresh, must end
   * within the client's timeout, and is not atomic: what was deleted before a failure or a conflict
   * stays deleted.
   */
  public <D> long deleteByQuery(Index<D> index, Query<D> query) {
    return ByQuery.delete(connection, Target.of(index), query).run();
  }

  /** Starts {@link #updateByQuery} as a task of the engine, which may take any time. */
  public <D> ByQueryTask startUpdateByQuery(Index<D> index, Query<D> query, Script script) {
    return new ByQueryTask(ByQuery.update(connection, Target.of(index), query, script));
  }

  /** Starts {@link #deleteByQuery} as a task of the engine, which may take any time. */
  public <D> ByQueryTask startDeleteByQuery(Index<D> index, Query<D> query) {
    return new ByQueryTask(ByQuery.delete(connection, Target.of(index), query));
  }

  /** Deletes a document, and returns whether there was one. */
  public boolean delete(Index<?> index, String id) {
    return delete(index, id, WriteOptions.defaults());
  }

  /** Deletes a document, with a condition, routing or refresh. */
  public boolean delete(Index<?> index, String id, WriteOptions options) {
    return documents(index).delete(id, options);
  }

  /** Creates an index with the mapping and settings of its class. It must not exist yet. */
  public void createIndex(Index<?> index) {
    indexes.create(Target.of(index));
  }

  /** Whether an index or alias has this name, or any index matches this pattern. */
  public boolean indexExists(Index<?> index) {
    return indexes.exists(Target.of(index));
  }

  /** Deletes one index or data stream with all its documents, and returns whether there was one. */
  public boolean deleteIndex(Index<?> index) {
    return indexes.delete(Target.of(index));
  }

  /** Makes all that has been written so far visible to searches. */
  public void refresh(Index<?> index) {
    indexes.refresh(Target.of(index));
  }

  /**
   * Compares the class with the live mapping of an index, or of each one behind an alias or
   * pattern. The list is empty if they agree.
   */
  public List<Mismatch> verify(Index<?> index) {
    return indexes.verify(Target.of(index));
  }

  /**
   * Adds the fields that the class has and the live mapping lacks, in an index or in each one
   * behind an alias or data stream, and in the template of the next. It changes parameters such as
   * {@code ignore_above} too. If a difference needs a new index, it throws and changes nothing: see
   * {@link #migrate}.
   */
  public void updateMapping(Index<?> index) {
    indexes.updateMapping(Target.of(index));
  }

  /**
   * Makes the live index fit the class, and returns what that took. What the engine can change in
   * place is changed so. Otherwise the documents are copied to a new index, which takes over the
   * name and every alias: searches see all documents throughout, and writers are refused for a
   * moment at the end. After a failure or a crash the old index is whole, and another call clears
   * up and starts again. Several processes may call it at once.
   *
   * <pre>{@code
   * Migration done = client.migrate(PRODUCT);
   * done.oldIndexes().forEach(old -> client.deleteIndex(PRODUCT.index(old)));
   * }</pre>
   */
  public Migration migrate(Index<?> index) {
    return migrate(index, MigrationOptions.defaults());
  }

  /** Makes the live index fit the class, with a listener or other settings. */
  public Migration migrate(Index<?> index, MigrationOptions options) {
    return indexes.migrate(Target.of(index), options);
  }

  /** What {@link #migrate} would do now. It changes nothing. */
  public MigrationPlan planMigration(Index<?> index) {
    return indexes.planMigration(Target.of(index));
  }

  /**
   * Creates or updates the index template of a name or pattern, as in {@code LOG.index("logs-*")},
   * so that each index that is created from now on has the class's mapping and settings.
   */
  public void putTemplate(Index<?> pattern) {
    indexes.putTemplate(Target.of(pattern));
  }

  /** Deletes the template that {@link #putTemplate} created, and returns whether there was one. */
  public boolean deleteTemplate(Index<?> pattern) {
    return indexes.deleteTemplate(Target.of(pattern));
  }

  /** Creates a data stream and its template. The class needs a date named {@code @timestamp}. */
  public void createDataStream(Index<?> stream) {
    indexes.createDataStream(Target.of(stream));
  }

  /** Starts the next index of a data stream or a write alias, and returns its name. */
  public String rollOver(Index<?> index) {
    return indexes.rollOver(Target.of(index));
  }

  /**
   * Points an alias at one index and at no other, in one atomic step. The alias may be new;
   * otherwise it keeps its filter, routing and write flag.
   */
  public <D> void switchAlias(Index<D> alias, Index<D> index) {
    indexes.switchAlias(Target.of(alias), Target.of(index));
  }

  /**
   * Closes any open {@link BulkWriter}, refuses further requests, and frees the connections and
   * threads.
   */
  @Override
  public void close() {
    try {
      bulks.close();
    } finally {
      connection.close();
      background.close();
    }
  }

  /** Returns the nodes' addresses, without credentials. */
  @Override
  public String toString() {
    return "SearchClient" + connection;
  }

  private <D> Documents<D> documents(Index<D> index) {
    return new Documents<>(connection, shards, mapper, Target.of(index));
  }

  @Override
  protected Sender sender() {
    return connection;
  }

  @Override
  protected Bindings bindings() {
    return mapper;
  }

  @Override
  protected int[] write(String index, List<RawWrite> writes) {
    return bulks.writeRaw(index, writes);
  }
}
