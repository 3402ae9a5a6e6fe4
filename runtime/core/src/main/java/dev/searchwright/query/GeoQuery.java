package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import dev.searchwright.value.GeoShape;

/**
 * A condition on points or shapes.
 *
 * @param <S> the scope it is valid in
 */
public final class GeoQuery<S> extends Clause<S, GeoQuery<S>> {
  GeoQuery(Head head, Options options) {
    super(head, options);
  }

  @Override
  GeoQuery<S> with(Options changed) {
    return new GeoQuery<>(head, changed);
  }

  static <S> GeoQuery<S> of(String type, String path, Options area) {
    return new GeoQuery<>(Head.exact(type, null, path, Fragment.of(area)), Options.NONE);
  }

  static <S> GeoQuery<S> shape(String path, String relation, GeoShape shape) {
    Checks.present(shape, path + ": the shape");
    return of("geo_shape", path, Options.NONE.with("shape", shape).with("relation", relation));
  }

  /** Matches nothing in an index that lacks the field, instead of failing. */
  public GeoQuery<S> ignoreUnmapped() {
    return with(options.with("ignore_unmapped", true));
  }
}
