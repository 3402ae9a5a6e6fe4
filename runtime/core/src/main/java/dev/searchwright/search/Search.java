package dev.searchwright.search;

import dev.searchwright.Dialect;
import dev.searchwright.PartialResultException;
import dev.searchwright.aggregation.RootAggregation;
import dev.searchwright.internal.ResultKeys;
import dev.searchwright.internal.SharedText;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Durations;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.GrowingArray;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.reply.SourceFilter;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.Highlights;
import dev.searchwright.internal.search.PageOrder;
import dev.searchwright.internal.search.SearchHandle;
import dev.searchwright.internal.search.SearchReply;
import dev.searchwright.internal.search.SearchSpec;
import dev.searchwright.internal.search.Searches;
import dev.searchwright.query.Field;
import dev.searchwright.query.Highlight;
import dev.searchwright.query.Query;
import dev.searchwright.query.Rescore;
import dev.searchwright.query.Sort;
import dev.searchwright.suggest.Suggester;
import dev.searchwright.value.RawJson;
import java.io.InputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A search request. It is immutable: each method returns a changed copy.
 *
 * @param <D> the document class
 */
public final class Search<D> extends SearchHandle<D, SearchResult<D>> {
  Search(SearchSpec<D> spec) {
    super(spec);
  }

  /** Adds a condition. Full-text and boosted conditions score; exact ones only filter. */
  public Search<D> where(Query<D> condition) {
    SearchSpec<D> changed = spec.withQuery(spec.query().and(condition));
    return new Search<>(spec.options().isEmpty() ? changed : Conflicts.check(changed));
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
    List<Sort<D>> sorts = spec.sorts();
    for (Sort<D> key : keys) {
      sorts = Lists.plus(sorts, Checks.present(key, "A sort key"));
    }
    return withSorts(sorts);
  }

  /** Adds keys that are chosen at run time to the order of hits. */
  public Search<D> sort(Collection<? extends Sort<D>> keys) {
    List<Sort<D>> sorts = spec.sorts();
    for (Sort<D> key : Checks.present(keys, "The sort keys")) {
      sorts = Lists.plus(sorts, Checks.present(key, "A sort key"));
    }
    return withSorts(sorts);
  }

  private Search<D> withSorts(List<Sort<D>> sorts) {
    Checks.that(PageOrder.in(spec.options()) == null, "sort()", "must come before after()");
    return new Search<>(Conflicts.check(spec.withSorts(sorts)));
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
    return with(spec.options().with("collapse", collapse));
  }

  /** Adds a round that reorders the best hits: {@code rescore(Rescore.top(50, query))}. */
  public Search<D> rescore(Rescore<D> round) {
    return with(
        GrowingArray.append(
            spec.options(), "rescore", Fragment.of(Checks.present(round, "rescore"))));
  }

  /** Fetches only these fields, which are read from {@link SearchResult#rows}. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final Search<D> select(Field<D, ?> field, Field<D, ?>... more) {
    return withSource(true, Collections.singleton(field)).withSource(true, Arrays.asList(more));
  }

  /** Fetches only these fields, which are chosen at run time. There must be one at least. */
  public Search<D> select(Collection<? extends Field<D, ?>> fields) {
    Checks.that(!Checks.present(fields, "The fields").isEmpty(), "select", "needs a field");
    return withSource(true, fields);
  }

  /**
   * Fetches documents without these fields, whose properties are then null, or 0 or false if
   * primitive. Writing such a document back would lose them.
   */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final Search<D> exclude(Field<D, ?>... fields) {
    return withSource(false, Arrays.asList(fields));
  }

  private Search<D> withSource(boolean selects, Collection<? extends Field<D, ?>> fields) {
    Options options = spec.options();
    for (Field<D, ?> field : fields) {
      options = SourceFilter.attach(options, selects, FieldModel.of(field));
    }
    return with(options);
  }

  /**
   * Adds highlights, which each hit gives by field: {@code highlight(PRODUCT.name.highlight())}.
   */
  @SafeVarargs
  public final Search<D> highlight(Highlight<D>... highlights) {
    Options options = spec.options();
    for (Highlight<D> highlight : highlights) {
      options = Highlights.attach(options, highlight);
    }
    return with(options);
  }

  /** Sets a member of the body that has no method here to a string. Only the engine checks it. */
  public Search<D> option(String name, String value) {
    return with(spec.options().with(Conflicts.option(name), value));
  }

  /** Sets a member that has no method here to a whole number. Only the engine checks it. */
  public Search<D> option(String name, long value) {
    return with(spec.options().with(Conflicts.option(name), value));
  }

  /** Sets a member of the body that has no method here to a number. Only the engine checks it. */
  public Search<D> option(String name, double value) {
    return with(spec.options().with(Conflicts.option(name), value));
  }

  /** Sets a member of the body that has no method here to a boolean. Only the engine checks it. */
  public Search<D> option(String name, boolean value) {
    return with(spec.options().with(Conflicts.option(name), value));
  }

  /** Sets a member of the body that has no method here to any JSON. Only the engine checks it. */
  public Search<D> option(String name, RawJson value) {
    return with(spec.options().with(Conflicts.option(name), value));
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

  private Search<D> withSuggesters(@Nullable String text, List<Suggester<D, ?>> suggesters) {
    ResultKeys attached = SharedText.attach(spec.suggesters(), text, suggesters);
    return new Search<>(Conflicts.check(spec.withParts(spec.aggregations(), attached)));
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
    return new Search<>(spec.withDelivery(value, spec.allowPartialResults()));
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
    return new Search<>(spec.withDelivery(spec.routing(), true));
  }

  /** The index, alias or pattern that this search goes to. */
  public String indexName() {
    return spec.target().indexName();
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
    return new Search<>(Conflicts.check(spec.withOptions(options)));
  }

  @Override
  protected SearchResult<D> result(SearchReply<D> reply) {
    return new SearchResult<>(reply);
  }
}
