package dev.searchwright.aggregation;

import dev.searchwright.internal.ResultKeys;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * One part of the keys of a composite aggregation, and the key to that part in {@link Keys#get}.
 *
 * @param <S> the scope it is valid in
 * @param <K> the part's type
 */
public final class KeySource<S, K> extends AggregationPart<K> {
  private final Function<JsonIn, K> reader;

  KeySource(AggregationSpec spec, Function<JsonIn, K> reader) {
    // Without a format, dates come and go as exact epoch milliseconds.
    super(spec.with(spec.options.without("format")));
    this.reader = reader;
  }

  static <S> ResultKeys all(List<? extends KeySource<S, ?>> sources, int least, String type) {
    ResultKeys parts = ResultKeys.NONE;
    for (KeySource<S, ?> source : sources) {
      parts = parts.plus(Checks.present(source, "A source"));
    }
    Checks.atLeast(least, parts.list().size(), "The number of different sources of " + type);
    return parts;
  }

  /** Gives it this name in the JSON, instead of a derived one. */
  public KeySource<S, K> named(String name) {
    return new KeySource<>(spec.named(name), reader);
  }

  /** Goes from the largest value to the smallest. */
  public KeySource<S, K> desc() {
    return new KeySource<>(spec.with("order", Fragment.of("desc")), reader);
  }

  /** Keeps the documents without a value, under an empty part. They are left out otherwise. */
  public KeySource<S, Optional<K>> missingBucket() {
    return new KeySource<>(
        spec.with("missing_bucket", Fragment.of(true)),
        in -> in.isNull() ? Optional.empty() : Optional.of(reader.apply(in)));
  }

  @Override
  AggregationPart<K> copy(AggregationSpec changed) {
    return new KeySource<S, K>(changed, reader);
  }

  @Override
  protected K read(JsonIn in) {
    return reader.apply(in);
  }
}
