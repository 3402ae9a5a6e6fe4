package dev.searchwright.query;

import dev.searchwright.Dialect;
import dev.searchwright.internal.Sorts;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.Highlights;
import java.util.Arrays;
import java.util.Collection;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * A nested query that also fetches the elements that matched, and is the key to them in each hit.
 * An engine refuses a search that has the same one twice, even with another boost or name.
 *
 * @param <P> the scope it is valid in, which is the path's parent
 * @param <S> the scope of the path's fields
 * @param <V> the class of one element
 */
public final class InnerHitsQuery<P, S, V> extends NestedClause<P, InnerHitsQuery<P, S, V>> {
  private final Field<P, V> field;
  private final Options fetch;

  // A race only computes the same string twice.
  private @Nullable String resultName;

  InnerHitsQuery(Field<P, V> field, Query<?> inner, Options fetch, Options options) {
    super(inner, options);
    this.field = field;
    this.fetch = fetch;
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
    return fetching(Sorts.attach(fetch, keys));
  }

  /** Adds highlights of the elements' fields. */
  @SafeVarargs
  public final InnerHitsQuery<P, S, V> highlight(Highlight<S>... highlights) {
    Options changed = fetch;
    for (Highlight<S> highlight : highlights) {
      changed = Highlights.attach(changed, highlight);
    }
    return fetching(changed);
  }

  /** The nested path. */
  public Field<P, V> field() {
    return field;
  }

  /**
   * The name of the inner hits in the JSON. It is derived from the path, condition and fetch
   * options, in a way that may change between releases.
   */
  public String resultName() {
    String name = resultName;
    if (name == null) {
      CRC32 checksum = new CRC32();
      checksum.update(Json.bytes(Fragment.of(fetch.with("query", inner)), Dialect.ELASTICSEARCH));
      name = FieldModel.of(field).safeName() + "_" + Long.toHexString(checksum.getValue());
      resultName = name;
    }
    return name;
  }

  private InnerHitsQuery<P, S, V> fetching(Options changed) {
    return new InnerHitsQuery<>(field, inner, changed, options);
  }

  @Override
  InnerHitsQuery<P, S, V> with(Options changed) {
    return new InnerHitsQuery<>(field, inner, fetch, changed);
  }

  @Override
  void writePresent(JsonOut out) {
    Options innerHits = fetch.with("name", resultName());
    head.write(out, options.with("path", field.path()).with("inner_hits", innerHits));
  }
}
