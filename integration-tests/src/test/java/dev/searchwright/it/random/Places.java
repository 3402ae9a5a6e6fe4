package dev.searchwright.it.random;

import dev.searchwright.value.Distance;
import dev.searchwright.value.GeoPoint;
import dev.searchwright.value.Range;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Conditions and aggregations on points. No point of the pool lies near an edge that they draw. */
final class Places {
  private static final double EARTH_KILOMETERS = 6371.0088;

  private Places() {}

  static double kilometers(GeoPoint one, GeoPoint other) {
    double north = Math.sin(Math.toRadians(other.lat() - one.lat()) / 2);
    double east = Math.sin(Math.toRadians(other.lon() - one.lon()) / 2);
    double squared =
        north * north
            + Math.cos(Math.toRadians(one.lat()))
                * Math.cos(Math.toRadians(other.lat()))
                * east
                * east;
    return 2 * EARTH_KILOMETERS * Math.asin(Math.sqrt(squared));
  }

  static <S> Condition<S> condition(Dice dice, Scope.Place<S> place) {
    GeoPoint center = dice.pick(Pools.POINTS);
    boolean box = dice.chance(50);
    Predicate<GeoPoint> inside =
        box
            ? point -> point.lat() > 0 && point.lat() < 50 && point.lon() < 22
            : point -> kilometers(center, point) < 2000;
    return Condition.of(
        box
            ? place.field().withinBox(new GeoPoint(50, 0), new GeoPoint(0, 22))
            : place.field().withinDistance(center, Distance.ofKilometers(2000)),
        element -> place.stored().apply(element).stream().anyMatch(inside));
  }

  static <S> Probe<S> metric(Dice dice, Scope.Place<S> place) {
    BiFunction<List<Element>, ToDoubleFunction<GeoPoint>, DoubleStream> degrees =
        (elements, axis) ->
            elements.stream()
                .flatMap(element -> place.stored().apply(element).stream())
                .mapToDouble(axis);
    if (dice.chance(40)) {
      return Probe.of(
          place.field().geoCentroid(),
          (centroid, elements) ->
              Verify.close(
                  "geo_centroid",
                  centroid.map(GeoPoint::lat).orElse(Double.NaN),
                  degrees.apply(elements, GeoPoint::lat).average().orElse(Double.NaN)));
    }
    return Probe.of(
        place.field().geoBounds(),
        (bounds, elements) -> {
          Verify.close(
              "geo_bounds",
              bounds.map(box -> box.topLeft().lat()).orElse(Double.NaN),
              degrees.apply(elements, GeoPoint::lat).max().orElse(Double.NaN));
          Verify.close(
              "geo_bounds",
              bounds.map(box -> box.bottomRight().lon()).orElse(Double.NaN),
              degrees.apply(elements, GeoPoint::lon).max().orElse(Double.NaN));
        });
  }

  static <S> Probe<S> rings(Dice dice, Scope.Place<S> place, Probes<S> below) {
    GeoPoint origin = dice.pick(Pools.POINTS);
    Distance edge = Distance.ofKilometers(2000);
    List<Range<Distance>> rings =
        dice.chance(50)
            ? List.of(Range.gte(edge), Range.lt(edge))
            : List.of(Range.lt(edge), Range.gte(edge));
    return Grouping.of(
        dice,
        place.field().geoDistance(origin, rings),
        below.children(dice),
        elements ->
            Group.each(
                rings,
                elements,
                (ring, element) ->
                    place.stored().apply(element).stream()
                        .anyMatch(
                            point -> (kilometers(origin, point) < 2000) == (ring.from() == null))));
  }

  static <S> Probe<S> tiles(Dice dice, Scope.Place<S> place, Probes<S> below) {
    Children<S> children = below.children(dice);
    Comparator<Group<String>> fullestFirst = Comparator.comparingInt(group -> -group.count());
    return Probe.of(
        place.field().geotileGrid(3).with(children.aggregations()),
        (buckets, elements) -> {
          List<Group<String>> groups =
              Group.byKeys(
                  elements,
                  element -> place.stored().apply(element).stream().map(Places::tile).toList(),
                  Comparator.<String>naturalOrder());
          Grouping.verify(
              "geotile_grid",
              buckets.buckets(),
              key -> key,
              groups,
              new Pipelines.Cut<>(fullestFirst, 0, groups.size()),
              children);
        });
  }

  private static String tile(GeoPoint point) {
    double sine = Math.sin(Math.toRadians(point.lat()));
    return "3/"
        + (int) ((point.lon() + 180) / 45)
        + "/"
        + (int) (8 * (0.5 - Math.log((1 + sine) / (1 - sine)) / (4 * Math.PI)));
  }
}
