package dev.searchwright.aggregation;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.FieldRules;
import dev.searchwright.internal.schema.HasModel;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.value.GeoPoint;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/** How a field's values go into an aggregation and come back as its keys. */
final class Values {
  private Values() {}

  /** The members that say where the values come from. */
  static Options source(HasModel<?> source) {
    FieldModel<?> field = FieldModel.of(source);
    return source instanceof ScriptSource ? field.parameters() : field.reference();
  }

  /** The field of an aggregation whose public type vouches for {@code V}. */
  @SuppressWarnings("unchecked")
  static <V> FieldModel<V> field(AggregationSpec spec) {
    return (FieldModel<V>) spec.field();
  }

  /** A value as aggregations see it in the index, so that the two compare equal. */
  static <V> Fragment operand(FieldModel<V> field, V value) {
    if (value instanceof Number number && !field.storage().type().isInstance(value)) {
      return number(field, number);
    }
    Fragment operand = field.operand(value);
    if (value instanceof GeoPoint point) {
      return Fragment.of(point.lat() + "," + point.lon());
    }
    return isFraction(field) ? number(field, Json.read(operand).doubleValue()) : operand;
  }

  /** A number as aggregations see it: they widen a float, so 0.7 would be above a stored 0.7. */
  static Fragment number(FieldModel<?> field, double value) {
    Checks.finite(value, field.path() + ": the value");
    return Fragment.of(field.type() == MappingType.FLOAT ? (double) (float) value : value);
  }

  /** By its digits, so that 0.1f means 0.1 on a field of doubles. */
  static Fragment number(FieldModel<?> field, Number value) {
    return number(field, Double.parseDouble(value.toString()));
  }

  /** The members that put a value in place of a missing one. */
  static <V> Options missing(Options options, FieldModel<V> field, V value) {
    if (field.isDate() && !options.has("format")) {
      return options.with("missing", field.encode(value, field.codec()::stored));
    }
    Fragment operand = operand(field, value);
    if (field.type() == MappingType.LONG || field.type() == MappingType.UNSIGNED_LONG) {
      BigDecimal number = new BigDecimal(Json.read(operand).text());
      Checks.that(
          number.compareTo(BigDecimal.valueOf((long) number.doubleValue())) == 0
              || number.scale() > 0,
          field.path() + ": the missing value " + number,
          "would be rounded by the engine: choose one within 2^53");
    }
    return options.with("missing", operand);
  }

  /** Tells an index that lacks the field what its missing value is, which it would take as text. */
  static Options typed(Options options, FieldModel<?> field) {
    MappingType type = field.type();
    if (type.isSignedWhole()) {
      return options.with("value_type", "long");
    }
    if (isFraction(field)) {
      return options.with("value_type", "double");
    }
    return type.isDate() || type == MappingType.BOOLEAN || type == MappingType.IP
        ? options.with("value_type", field.isDate() ? "date" : type.toString())
        : options;
  }

  /** Values to include or exclude, in each form that the engines may compare them in. */
  static <V> Fragment choice(FieldModel<V> field, Collection<? extends V> values) {
    Checks.that(
        field.type() != MappingType.UNSIGNED_LONG,
        field.path(),
        "is an unsigned_long, whose values OpenSearch cannot include or exclude: use a query");
    List<Fragment> forms = new ArrayList<>();
    double factor = FieldRules.scalingFactor(field);
    for (V value : values) {
      Fragment operand = operand(field, value);
      if (factor > 0) {
        double stored = Math.rint(Json.read(operand).doubleValue() * factor);
        forms.add(Fragment.of(stored * (1 / factor)));
        operand = Fragment.of(stored / factor);
      }
      forms.add(operand);
    }
    return Fragment.array(forms);
  }

  /** Reads a key, taking off the digits that the engine adds when it widens a number. */
  static <V> V key(FieldModel<V> field, JsonIn in) {
    // A Float's codec narrows by itself, with no second parser for each bucket.
    boolean isFloat = field.type() == MappingType.FLOAT && field.storage().type() == Float.class;
    return field.readKey(isFloat ? in : FieldRules.narrowed(field, in));
  }

  /** The key under which a value would come back: one of the many that equal it in the index. */
  static <V> V asKey(FieldModel<V> field, V value, Function<JsonIn, V> keys) {
    if (field.isDate()) {
      return keys.apply(Json.read(Fragment.of(DateRounding.millis(field, value))));
    }
    return isFraction(field) || value instanceof BigDecimal
        ? keys.apply(Json.read(operand(field, value)))
        : value;
  }

  static boolean isFraction(FieldModel<?> field) {
    return field.type().isFraction();
  }
}
