package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.Relation;
import dev.searchwright.internal.tree.ClauseNode;
import dev.searchwright.internal.tree.Fetches;
import dev.searchwright.internal.tree.NestedNode;
import dev.searchwright.internal.tree.NodeValues;
import dev.searchwright.internal.tree.SectionNode;
import dev.searchwright.internal.tree.SectionType;
import java.util.Arrays;
import java.util.Collection;
import java.util.zip.CRC32;

/**
 * A nested query that also fetches the elements that matched, and is the key to them in each hit.
 * It may stand in several places of one search. In a join, the elements are the children or the
 * parent.
 *
 * @param <P> the scope it is valid in, which is the path's parent
 * @param <S> the scope of the path's fields
 * @param <V> the class of one element
 */
public final class InnerHitsQuery<P, S, V> extends NestedClause<P, InnerHitsQuery<P, S, V>> {
  private final Field<P, V> field;
  private final Options fetch;

  private final String resultName;

  private InnerHitsQuery(Field<P, V> field, ClauseNode clause, Options fetch, String resultName) {
    super(clause);
    this.field = field;
    this.fetch = fetch;
    this.resultName = resultName;
  }

  static <P, S, V> InnerHitsQuery<P, S, V> of(Field<P, V> field, NestedNode nested, Options fetch) {
    CRC32 checksum = new CRC32();
    checksum.update(Json.bytes(fetch.with("query", nested.condition()), null));
    Relation joined = nested.path().relation();
    String name =
        (joined == null ? nested.path().safeName() : joined.name())
            + "_"
            + Long.toHexString(checksum.getValue());
    SectionNode innerHits =
        new SectionNode(SectionType.INNER_HITS, nested.path(), fetch.with("name", name));
    return new InnerHitsQuery<>(
        field, nested.with(nested.options().with("inner_hits", innerHits)), fetch, name);
  }

  /** Skips this many elements. By default an engine refuses {@code from + size} past 100. */
  public InnerHitsQuery<P, S, V> from(int skipped) {
    return fetching(fetch.with("from", Checks.atLeast(0, skipped, field.path() + ": from")));
  }

  /** Fetches at most this many elements; 3 by default. */
  public InnerHitsQuery<P, S, V> size(int elements) {
    return fetching(fetch.with("size", Checks.atLeast(0, elements, field.path() + ": size")));
  }

  /** Adds keys to the order of the elements. Without one, the best score is first. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final InnerHitsQuery<P, S, V> sort(Sort<S>... keys) {
    return sort(Arrays.asList(keys));
  }

  /** Adds keys that are chosen at run time to the order of the elements. */
  public InnerHitsQuery<P, S, V> sort(Collection<? extends Sort<S>> keys) {
    return fetching(NodeValues.withSorts(fetch, keys));
  }

  /** Adds highlights of the elements' fields. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final InnerHitsQuery<P, S, V> highlight(Highlight<S>... highlights) {
    return highlight(Arrays.asList(highlights));
  }

  /** Adds highlights that are chosen at run time. */
  public InnerHitsQuery<P, S, V> highlight(Collection<Highlight<S>> highlights) {
    return fetching(NodeValues.withHighlights(fetch, highlights));
  }

  /** Fetches only these fields of each element, which are read from {@code InnerHit.row()}. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final InnerHitsQuery<P, S, V> select(Field<S, ?> first, Field<S, ?>... more) {
    return select(Lists.prepend(first, Arrays.asList(more)));
  }

  /** Fetches only these fields, which are chosen at run time. There must be one at least. */
  public InnerHitsQuery<P, S, V> select(Collection<? extends Field<S, ?>> fields) {
    return fetching(Fetches.withSource(fetch, true, fields));
  }

  /** The nested path. In a join, its path is the name of the child or parent. */
  public Field<P, V> field() {
    return field;
  }

  /**
   * The name of the inner hits in the JSON. It is derived from the path, condition and fetch
   * options, in a way that may change between releases.
   */
  public String resultName() {
    return resultName;
  }

  private InnerHitsQuery<P, S, V> fetching(Options changed) {
    return of(field, (NestedNode) clause, changed);
  }

  @Override
  InnerHitsQuery<P, S, V> copy(ClauseNode changed) {
    return of(field, (NestedNode) changed, fetch);
  }
}
