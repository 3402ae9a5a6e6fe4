package dev.searchwright.search;

import dev.searchwright.Dialect;
import dev.searchwright.PartialResultException;
import dev.searchwright.aggregation.RootAggregation;
import dev.searchwright.internal.ResultKeys;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Durations;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.rules.SearchRule;
import dev.searchwright.internal.search.PageOrder;
import dev.searchwright.internal.search.SearchHandle;
import dev.searchwright.internal.search.SearchParameters;
import dev.searchwright.internal.search.SearchReply;
import dev.searchwright.internal.search.SearchSpec;
import dev.searchwright.internal.search.Searches;
import dev.searchwright.internal.tree.Fetches;
import dev.searchwright.internal.tree.NodeValues;
import dev.searchwright.internal.tree.QueryNode;
import dev.searchwright.internal.tree.SharedText;
import dev.searchwright.internal.tree.SortNode;
import dev.searchwright.query.Field;
import dev.searchwright.query.Highlight;
import dev.searchwright.query.Query;
import dev.searchwright.query.Rescore;
import dev.searchwright.query.ScriptField;
import dev.searchwright.query.Searchable;
import dev.searchwright.query.Sort;
import dev.searchwright.query.Sortable;
import dev.searchwright.suggest.Suggester;
import dev.searchwright.value.RawJson;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A search request. It is immutable: each method returns a changed copy.
 *
 * <pre>{@code
 * Search<Product> cheapLaptops = PRODUCT.search()
 *     .where(PRODUCT.name.match("laptop"), PRODUCT.price.lt(900))
 *     .sort(PRODUCT.price.asc())
 *     .size(20);
 * }</pre>
 *
 * @param <D> the document class
 */
public final class Search<D> extends SearchHandle<D, SearchResult<D>> {
  Search(SearchSpec<D> spec) {
    super(spec);
  }

  /** Adds a condition. Full-text and boosted conditions score; exact ones only filter. */
  public Search<D> where(Query<D> condition) {
    return new Search<>(
        spec.withQuery(spec.query().and(NodeValues.condition(condition))).checked());
  }

  /** Adds several conditions, all of which have to hold. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final Search<D> where(Query<D> first, Query<D>... more) {
    return where(Collections.singleton(first), more);
  }

  /** Adds conditions that are chosen at run time, and any more. All of them have to hold. */
  @SafeVarargs
  public final Search<D> where(Collection<? extends Query<D>> conditions, Query<D>... more) {
    // Without the varargs, a released call with a bare null would become ambiguous.
    QueryNode all = spec.query();
    for (Query<D> condition : Checks.present(conditions, "The conditions")) {
      all = all.and(NodeValues.condition(condition));
    }
    for (Query<D> condition : more) {
      all = all.and(NodeValues.condition(condition));
    }
    return new Search<>(spec.withQuery(all).checked());
  }

  /** Adds a condition that adds nothing to the score. */
  public Search<D> filter(Query<D> condition) {
    return where(Checks.present(condition, "A condition").unscored());
  }

  /**
   * Adds keys to the order of hits, after any given before. Without one, the best score is first.
   */
  @SafeVarargs
  public final Search<D> sort(Sort<D>... keys) {
    List<SortNode> sorts = spec.sorts();
    for (Sort<D> key : keys) {
      sorts = Lists.plus(sorts, NodeValues.of(Checks.present(key, "A sort key")));
    }
    return withSorts(sorts);
  }

  /** Adds keys that are chosen at run time to the order of hits. */
  public Search<D> sort(Collection<? extends Sort<D>> keys) {
    List<SortNode> sorts = spec.sorts();
    for (Sort<D> key : Checks.present(keys, "The sort keys")) {
      sorts = Lists.plus(sorts, NodeValues.of(Checks.present(key, "A sort key")));
    }
    return withSorts(sorts);
  }

  private Search<D> withSorts(List<SortNode> sorts) {
    Checks.that(PageOrder.in(spec.options()) == null, "sort()", "must come before after()");
    return new Search<>(spec.withSorts(sorts).checked());
  }

  /** Skips this many hits. By default an engine refuses {@code from + size} past 10,000. */
  public Search<D> from(int skipped) {
    return with(spec.options().with("from", Checks.atLeast(0, skipped, "from")));
  }

  /**
   * Returns at most this many hits; 10 by default, and 0 for aggregations alone. For more than
   * 10,000, page with {@link #after} or stream.
   */
  public Search<D> size(int hits) {
    return with(spec.options().with("size", Checks.atLeast(0, hits, "size")));
  }

  /**
   * Pages by cursor, to any depth: pass {@link Cursor#START}, and then each result's {@link
   * SearchResult#nextCursor}. The {@code @Id} breaks ties; without one, the sort must have none.
   *
   * @throws IllegalArgumentException if the cursor is from another sort or document class
   */
  public Search<D> after(Cursor cursor) {
    return with(Checks.present(cursor, "The cursor").resume(spec));
  }

  /** Drops the hits that score less than this. Exact conditions alone give a score of 0. */
  public Search<D> minScore(double score) {
    return with(spec.options().with("min_score", Checks.notNegative(score, "min_score")));
  }

  /** Counts every match, rather than stopping at 10,000. */
  public Search<D> trackTotalHits() {
    return with(spec.options().with("track_total_hits", true));
  }

  /** Counts matches up to this many, past which the total is a lower bound. */
  public Search<D> trackTotalHits(int limit) {
    return with(
        spec.options().with("track_total_hits", Checks.atLeast(0, limit, "track_total_hits")));
  }

  /**
   * Counts every match, or with false none, which is quickest: the total is then only a lower
   * bound.
   */
  public Search<D> trackTotalHits(boolean counts) {
    return with(spec.options().with("track_total_hits", counts));
  }

  /** Fetches and counts no hits, for a search that only has suggesters, as on each key press. */
  public Search<D> suggestionsOnly() {
    return size(0).trackTotalHits(false);
  }

  /**
   * Stops each shard after this many matches. A result that was cut short {@link
   * SearchResult#isPartial}. Counts and streams take every match all the same.
   */
  public Search<D> terminateAfter(int matches) {
    return with(
        spec.options().with("terminate_after", Checks.atLeast(1, matches, "terminate_after")));
  }

  /** Has the engine say where the time went; see {@link SearchResult#profile}. */
  public Search<D> profile() {
    return with(spec.options().with("profile", true));
  }

  /** Has each hit carry its version, so that it can be changed only if nobody else has. */
  public Search<D> withVersions() {
    return with(Fetches.sharingVersions(spec.options().with(Fetches.VERSIONS, true)));
  }

  /** Works out scores even when the hits are sorted by something else. */
  public Search<D> trackScores() {
    return with(spec.options().with("track_scores", true));
  }

  /** Has each hit say how its score came about. */
  public Search<D> explain() {
    return with(spec.options().with("explain", true));
  }

  /** Keeps one hit for each value of a field: {@code collapse(Collapse.by(PRODUCT.brand))}. */
  public Search<D> collapse(Collapse<D> collapse) {
    return with(Fetches.sharingVersions(spec.options().with("collapse", collapse)));
  }

  /** Adds a round that reorders the best hits: {@code rescore(Rescore.top(50, query))}. */
  public Search<D> rescore(Rescore<D> round) {
    return with(spec.options().append("rescore", Fragment.of(Checks.present(round, "rescore"))));
  }

  /** Fetches only these fields, which are read from {@link SearchResult#rows}. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final Search<D> select(Field<D, ?> field, Field<D, ?>... more) {
    return select(Lists.prepend(field, Arrays.asList(more)));
  }

  /** Fetches only these fields, which are chosen at run time. There must be one at least. */
  public Search<D> select(Collection<? extends Field<D, ?>> fields) {
    return with(Fetches.withSource(spec.options(), true, fields));
  }

  /**
   * Fetches documents without these fields, whose properties are then null, or 0 or false if
   * primitive. Writing such a document back would lose them.
   */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final Search<D> exclude(Field<D, ?>... fields) {
    return exclude(Arrays.asList(fields));
  }

  /** Fetches documents without these fields, which are chosen at run time. */
  public Search<D> exclude(Collection<? extends Field<D, ?>> fields) {
    return with(Fetches.withSource(spec.options(), false, fields));
  }

  /** Fetches no documents: read {@link SearchResult#ids}, or each hit's id, score and values. */
  public Search<D> idsOnly() {
    return with(Fetches.idsOnly(spec.options()));
  }

  /**
   * Fetches these fields' values as their mappings read them, sub-fields and aliases too, for
   * {@code Hit.values}.
   */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final Search<D> fields(Searchable<D, ?>... fields) {
    return fields(Arrays.asList(fields));
  }

  /** The same for fields that are chosen at run time. */
  public Search<D> fields(Collection<? extends Searchable<D, ?>> fields) {
    return with(Fetches.withValues(spec.options(), Fetches.FIELDS, fields));
  }

  /**
   * Fetches these fields' values from the index, sorted, for {@code Hit.values}. It needs no
   * source.
   */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final Search<D> docValues(Sortable<D, ?>... fields) {
    return docValues(Arrays.asList(fields));
  }

  /** The same for fields that are chosen at run time. */
  public Search<D> docValues(Collection<? extends Sortable<D, ?>> fields) {
    return with(Fetches.withValues(spec.options(), Fetches.DOC_VALUES, fields));
  }

  /** Works out values for each hit. Each script field is the key to them in {@code Hit.values}. */
  public Search<D> scriptFields(ScriptField<?>... scripts) {
    return scriptFields(Arrays.asList(scripts));
  }

  /** The same for script fields that are chosen at run time. */
  public Search<D> scriptFields(Collection<? extends ScriptField<?>> scripts) {
    return with(Fetches.withScripts(spec.options(), scripts));
  }

  /**
   * Adds highlights, which each hit gives by field: {@code highlight(PRODUCT.name.highlight())}.
   */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final Search<D> highlight(Highlight<D>... highlights) {
    return highlight(Arrays.asList(highlights));
  }

  /** Adds highlights that are chosen at run time. */
  public Search<D> highlight(Collection<Highlight<D>> highlights) {
    return with(NodeValues.withHighlights(spec.options(), highlights));
  }

  /** Sets a member of the body that has no method here to a string. Only the engine checks it. */
  public Search<D> option(String name, String value) {
    return with(spec.options().with(SearchRule.option(name), value));
  }

  /** Sets a member that has no method here to a whole number. Only the engine checks it. */
  public Search<D> option(String name, long value) {
    return with(spec.options().with(SearchRule.option(name), value));
  }

  /** Sets a member of the body that has no method here to a number. Only the engine checks it. */
  public Search<D> option(String name, double value) {
    return with(spec.options().with(SearchRule.option(name), value));
  }

  /** Sets a member of the body that has no method here to a boolean. Only the engine checks it. */
  public Search<D> option(String name, boolean value) {
    return with(spec.options().with(SearchRule.option(name), value));
  }

  /** Sets a member of the body that has no method here to any JSON. Only the engine checks it. */
  public Search<D> option(String name, RawJson value) {
    return with(spec.options().with(SearchRule.option(name), value));
  }

  /** Adds aggregations. Each is also the key to its result in {@link SearchResult#get}. */
  @SafeVarargs
  public final Search<D> aggregate(RootAggregation<D, ?>... aggregations) {
    ResultKeys parts = spec.aggregations();
    for (RootAggregation<D, ?> aggregation : aggregations) {
      parts = parts.plus(Checks.present(aggregation, "An aggregation"));
    }
    return new Search<>(spec.withParts(parts, spec.suggesters()));
  }

  /** Adds aggregations that are chosen at run time. */
  public Search<D> aggregate(Collection<? extends RootAggregation<D, ?>> aggregations) {
    Search<D> search = this;
    for (RootAggregation<D, ?> aggregation : Checks.present(aggregations, "The aggregations")) {
      search = search.aggregate(aggregation);
    }
    return search;
  }

  /** Adds suggesters. Each is also the key to its result in {@link SearchResult#get}. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final Search<D> suggest(Suggester<D, ?>... suggesters) {
    return withSuggesters(null, Arrays.asList(suggesters));
  }

  /** Adds suggesters, with the search's one text for those that have none of their own. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final Search<D> suggest(String text, Suggester<D, ?>... suggesters) {
    return withSuggesters(Checks.present(text, "The text"), Arrays.asList(suggesters));
  }

  /** Adds suggesters that are chosen at run time. */
  public Search<D> suggest(Collection<? extends Suggester<D, ?>> suggesters) {
    return withSuggesters(null, suggesters);
  }

  /** The same with the search's one text for those that have none of their own. */
  public Search<D> suggest(String text, Collection<? extends Suggester<D, ?>> suggesters) {
    return withSuggesters(Checks.present(text, "The text"), suggesters);
  }

  private Search<D> withSuggesters(
      @Nullable String text, Collection<? extends Suggester<D, ?>> suggesters) {
    Checks.present(suggesters, "The suggesters");
    ResultKeys attached = SharedText.attach(spec.suggesters(), text, suggesters);
    return new Search<>(spec.withParts(spec.aggregations(), attached).checked());
  }

  /** Adds a condition that narrows the hits and their total, but not the aggregations. */
  public Search<D> postFilter(Query<D> condition) {
    return new Search<>(spec.withPostFilter(spec.postFilter().and(condition)));
  }

  /** Searches only the shard that holds the documents indexed with this routing value. */
  public Search<D> routing(String value) {
    Checks.that(
        Checks.notBlank(value, "routing").indexOf(',') < 0,
        "routing",
        "must not contain a comma, which the engine reads as a list of values");
    return withParameter("routing", value);
  }

  /** Passes over the named indexes that are missing or closed, instead of failing. */
  public Search<D> ignoreUnavailable() {
    return withParameter("ignore_unavailable", "true");
  }

  /**
   * Chooses the copies of the shards: {@code _local}, or any text of your own, which keeps to the
   * same ones.
   */
  public Search<D> preference(String preference) {
    return withParameter("preference", Checks.notBlank(preference, "preference"));
  }

  /**
   * Whether the engine may answer from its cache of results. By default it does only for {@code
   * size(0)}.
   */
  public Search<D> requestCache(boolean allowed) {
    return withParameter("request_cache", Boolean.toString(allowed));
  }

  /** Where the frequencies of words are taken from. */
  public Search<D> searchType(SearchType type) {
    return withParameter(
        "search_type", Checks.present(type, "The search type").name().toLowerCase(Locale.ROOT));
  }

  /** Sets a parameter of the URL that has no method here. Only the engine checks it. */
  public Search<D> parameter(String name, String value) {
    return withParameter(SearchParameters.name(name), value);
  }

  private Search<D> withParameter(String name, String value) {
    return new Search<>(
        spec.withDelivery(spec.parameters().with(name, value), spec.allowPartialResults()));
  }

  /**
   * How long each shard may search. Running out of time is a {@link PartialResultException}, unless
   * you {@link #allowPartialResults}.
   */
  public Search<D> timeout(Duration limit) {
    return with(spec.options().with("timeout", Durations.text(limit, "timeout")));
  }

  /** Takes a result that timed out or lacks shards, instead of a {@link PartialResultException}. */
  public Search<D> allowPartialResults() {
    return new Search<>(spec.withDelivery(spec.parameters(), true));
  }

  /** The index, alias or pattern that this search goes to. */
  public String indexName() {
    return spec.target().indexName();
  }

  /**
   * The encoded path that another client would post the body to, such as {@code /products/_search}.
   */
  public String path() {
    return "/"
        + URLEncoder.encode(indexName(), StandardCharsets.UTF_8).replace("+", "%20")
        + "/_search";
  }

  /**
   * The parameters that go with the {@link #path}, such as {@code routing}. They are not encoded.
   */
  public Map<String, String> parameters() {
    return SearchParameters.all(spec);
  }

  /**
   * The request body.
   *
   * @throws IllegalStateException if the engines differ on a part of it; use {@link
   *     #toJson(Dialect)}
   */
  public String toJson() {
    return Json.text(spec, null);
  }

  /** The request body for one family of engines. */
  public String toJson(Dialect dialect) {
    return Json.text(spec, Checks.present(dialect, "The dialect"));
  }

  /** As {@link #toJson()}, indented for reading or for pasting into a console. */
  public String toPrettyJson() {
    return Json.pretty(toJson());
  }

  /** As {@link #toJson(Dialect)}, indented for reading or for pasting into a console. */
  public String toPrettyJson(Dialect dialect) {
    return Json.pretty(toJson(dialect));
  }

  /** Decodes a reply to this search that another client fetched. The stream is left open. */
  public SearchResult<D> read(InputStream reply) {
    return read(reply, DocumentMapper.defaults());
  }

  /** Decodes a reply to this search with your own mapper. The stream is left open. */
  public SearchResult<D> read(InputStream reply, DocumentMapper mapper) {
    Checks.present(mapper, "The mapper");
    return Json.read(Checks.present(reply, "The reply"), in -> Searches.read(this, in, mapper));
  }

  private Search<D> with(Options options) {
    return new Search<>(spec.withOptions(options).checked());
  }

  @Override
  protected SearchResult<D> result(SearchReply<D> reply) {
    return new SearchResult<>(reply);
  }
}
