package dev.searchwright.suggest;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.codec.GeoPointCodec;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import dev.searchwright.value.GeoPoint;
import java.util.ArrayList;
import java.util.List;

/**
 * A geohash cell that completions are offered in. At the indexed precision, and unless {@link
 * #neighbours} is called, the engines take the eight cells around it too.
 *
 * @param <C> the generated class of the completion field
 */
public final class PlaceFilter<C> extends ContextFilter<C> {
  private final int indexedPrecision;

  private PlaceFilter(String context, int indexedPrecision, Options options) {
    super(context, options);
    this.indexedPrecision = indexedPrecision;
  }

  /** For generated code, which has a method for each context. */
  public static <C> PlaceFilter<C> of(String context, int indexedPrecision, GeoPoint point) {
    Fragment place = new GeoPointCodec().stored(Checks.present(point, context));
    return new PlaceFilter<>(context, indexedPrecision, Options.NONE.with("context", place));
  }

  /** Multiplies the weight of the completions in this cell. */
  public PlaceFilter<C> boost(int factor) {
    return with(boosted(factor));
  }

  /** Takes the larger cell that has a geohash of this length. */
  public PlaceFilter<C> precision(int length) {
    return with(options.with("precision", checked(length)));
  }

  /** Also takes the cells around the point's, for each of these geohash lengths. */
  public PlaceFilter<C> neighbours(int... lengths) {
    List<Fragment> levels = new ArrayList<>();
    for (int length : lengths) {
      levels.add(Fragment.of(checked(length)));
    }
    return with(options.with("neighbours", Fragment.array(levels)));
  }

  private int checked(int length) {
    Checks.that(
        length >= 1 && length <= indexedPrecision,
        context + ": a geohash length",
        "must be from 1 to the indexed " + indexedPrecision);
    return length;
  }

  private PlaceFilter<C> with(Options changed) {
    return new PlaceFilter<>(context, indexedPrecision, changed);
  }
}
