package dev.searchwright.aggregation;

import dev.searchwright.internal.ResultKeys;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.tree.AggregationNode;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.value.RawJson;
import java.util.Collection;

/**
 * A bucket for every combination of some sources' values, in their order and a page at a time. It
 * stands only at the top of a search; the client's {@code stream} reads all its pages.
 *
 * @param <S> the document class
 */
public final class CompositeAggregation<S> extends RootAggregation<S, CompositePage<S>>
    implements AggregationOptions<CompositeAggregation<S>> {
  private static final int PAGE = 1000;
  private final ResultKeys sources;

  private CompositeAggregation(AggregationSpec spec, ResultKeys sources) {
    super(spec);
    this.sources = sources;
  }

  static <S> CompositeAggregation<S> of(ResultKeys sources) {
    Fragment array =
        Fragment.array(
            sources.nodes(AggregationNode.class),
            source -> Options.NONE.with(source.name(), source));
    return new CompositeAggregation<S>(
            AggregationSpec.of(AggregationType.COMPOSITE).with("sources", array), sources)
        .size(PAGE);
  }

  /** Puts at most this many buckets on a page; 1000 by default. */
  public CompositeAggregation<S> size(int buckets) {
    return AggregationPart.atLeast(this, "size", 1, buckets);
  }

  /** Starts after the page that gave this {@link CompositePage#afterKey}. */
  public CompositeAggregation<S> after(RawJson afterKey) {
    Json.checkedObject(Checks.present(afterKey, "The after key").toString(), "The after key");
    return option("after", afterKey);
  }

  /**
   * Runs aggregations in each bucket. Each is also the key to its result in {@link Bucket#get}. A
   * pipeline sees one page at a time.
   */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final CompositeAggregation<S> with(SubAggregation<S>... children) {
    return new CompositeAggregation<>(spec.plus(children), sources);
  }

  /** Runs aggregations in each bucket. Each is also the key to its result in {@link Bucket#get}. */
  public CompositeAggregation<S> with(Collection<? extends SubAggregation<S>> children) {
    return new CompositeAggregation<>(spec.plus(children), sources);
  }

  @Override
  AggregationPart<CompositePage<S>> copy(AggregationSpec changed) {
    return new CompositeAggregation<S>(changed, sources);
  }

  @Override
  protected CompositePage<S> read(JsonIn in) {
    return new CompositePage<>(in, spec, key -> Keys.read(key, sources));
  }
}
