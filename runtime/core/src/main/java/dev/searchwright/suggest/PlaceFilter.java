package dev.searchwright.suggest;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.codec.GeoPointCodec;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import dev.searchwright.value.Distance;
import dev.searchwright.value.GeoPoint;
import java.util.Arrays;
import java.util.Collection;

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

  /** For generated code: the cell that a geohash names, or the indexed one that it lies in. */
  public static <C> PlaceFilter<C> of(String context, int indexedPrecision, String geohash) {
    PlaceFilter<C> place =
        of(context, indexedPrecision, Geohashes.center(geohash, context + ": the geohash"));
    return geohash.length() < indexedPrecision ? place.precision(geohash.length()) : place;
  }

  /** Takes the cell that is about this large, as {@code @GeoContext(distance)} chooses it. */
  public PlaceFilter<C> precision(Distance size) {
    return precision(length(size));
  }

  /** Also takes the cells around the point's, for each of these sizes of cell. */
  public PlaceFilter<C> neighbours(Distance first, Distance... more) {
    return neighbours(Lists.map(Lists.prepend(first, Arrays.asList(more)), this::length));
  }

  private int length(Distance size) {
    int length = Geohashes.length(Checks.present(size, context + ": the size of a cell"));
    Checks.that(
        length <= indexedPrecision,
        context + ": cells of " + size,
        "are smaller than the indexed ones, whose geohashes have "
            + indexedPrecision
            + " characters");
    return length;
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
    return neighbours(Arrays.stream(lengths).boxed().toList());
  }

  /** The same for geohash lengths that are chosen at run time. */
  public PlaceFilter<C> neighbours(Collection<Integer> lengths) {
    return with(
        options.with(
            "neighbours",
            Fragment.array(
                Checks.present(lengths, context), length -> Fragment.of(checked(length)))));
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
