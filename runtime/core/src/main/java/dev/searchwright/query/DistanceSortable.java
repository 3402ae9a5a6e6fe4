package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.FieldRules;
import dev.searchwright.internal.tree.SortNode;
import dev.searchwright.value.GeoPoint;

/**
 * A point field that hits can be ordered by. A document without a point is infinitely far away.
 *
 * @param <S> the field's scope
 */
public interface DistanceSortable<S> extends Field<S, GeoPoint> {
  /** Nearest first. A list counts as its nearest point. */
  default Sort<S> nearestTo(GeoPoint origin) {
    return byDistance(origin, "asc");
  }

  /** Farthest first. A list counts as its farthest point. */
  default Sort<S> farthestFrom(GeoPoint origin) {
    return byDistance(origin, "desc");
  }

  private Sort<S> byDistance(GeoPoint origin, String order) {
    FieldModel<GeoPoint> field = FieldModel.of(this);
    Options from = Options.NONE.with(path(), field.operand(origin));
    Options options = FieldRules.mayBeUnmapped(field) ? from.with("ignore_unmapped", true) : from;
    Checks.that(
        !path().equals("order") && !path().equals("nested"),
        path() + ":",
        "the engine would read this name as an option of the sort. Rename the field");
    return new Sort<>(
        SortNode.of(SortNode.By.DISTANCE, field, "_geo_distance", options.with("order", order)));
  }
}
