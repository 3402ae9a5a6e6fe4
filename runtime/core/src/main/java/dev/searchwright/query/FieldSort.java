package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.dialect.SortDefaults;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.FieldRules;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.schema.NumberedEnum;
import dev.searchwright.internal.tree.SortNode;

/**
 * An order by a field's values.
 *
 * @param <S> the scope it is valid in
 * @param <V> the Java type of one of the values
 */
public final class FieldSort<S, V> extends Sort<S> {
  private static final Options ASCENDING = Options.NONE.with("order", "asc");
  private static final Options DESCENDING = Options.NONE.with("order", "desc");

  private final FieldModel<V> field;
  private final boolean ascending;
  private final Options options;

  private FieldSort(FieldModel<V> field, boolean ascending, Options options) {
    super(SortNode.of(SortNode.By.FIELD, field, field.path(), options));
    this.options = options;
    this.field = field;
    this.ascending = ascending;
  }

  static <S, V> FieldSort<S, V> of(FieldModel<V> field, boolean ascending) {
    Checks.that(
        NumberedEnum.of(field) == null,
        field.path(),
        "is stored as numbers in a keyword, which the engine sorts as text. Map it with @Numeric, or sort by a number sub-field");
    FieldSort<S, V> sort = new FieldSort<>(field, ascending, ascending ? ASCENDING : DESCENDING);
    FieldSort<S, V> safe = FieldRules.mayBeUnmapped(field) ? sort.ignoreUnmapped() : sort;
    return DateOperands.isNanos(field) && !ascending ? safe.missingAtEpoch() : safe;
  }

  /** Puts documents without a value first. */
  public FieldSort<S, V> missingFirst() {
    return DateOperands.isNanos(field) && ascending
        ? missingAtEpoch()
        : with(options.with("missing", "_first"));
  }

  /**
   * Sorts documents without a value as if they had this one. Engines cannot do so for addresses.
   */
  public FieldSort<S, V> missing(V value) {
    String what = field.path() + ": the value for missing ones";
    Checks.that(
        field.type() != MappingType.IP && field.type() != MappingType.VERSION,
        what,
        "cannot be set on an ip field or a version. Use missingFirst()");
    if (field.isDate()) {
      return with(options.with("missing", DateOperands.indexed(field, value)));
    }
    String text = field.encode(value, field.codec()::text);
    Checks.that(
        !text.equals("_first") && !text.equals("_last"),
        what,
        "cannot be " + text + ", which the engine reads as a position");
    return with(
        field.type() == MappingType.BOOLEAN
            ? options.with("missing", text.equals("true") ? 1 : 0)
            : options.with("missing", field.operand(value)));
  }

  /** Which of a list's values counts. */
  public FieldSort<S, V> mode(SortMode<? super V> mode) {
    String what = field.path() + ": the mode";
    Checks.that(
        !Checks.present(mode, what).computes || !field.type().isString(),
        what,
        "must be MIN or MAX on a keyword");
    Options changed = options.with("mode", mode.toString());
    return with(mode.computes ? SortDefaults.computedAsLong(changed, field.type()) : changed);
  }

  /**
   * Takes the documents of an index that lacks the field as having no value, instead of failing.
   */
  public FieldSort<S, V> ignoreUnmapped() {
    // The engine makes a field of this type with no parameters, which these two would need.
    MappingType type =
        switch (field.type()) {
          case TEXT, VERSION -> MappingType.KEYWORD;
          case TOKEN_COUNT -> MappingType.INTEGER;
          case SCALED_FLOAT -> MappingType.DOUBLE;
          default -> field.type();
        };
    return with(options.with("unmapped_type", type));
  }

  private FieldSort<S, V> missingAtEpoch() {
    return with(SortDefaults.missingNanosAtEpoch(options));
  }

  private FieldSort<S, V> with(Options changed) {
    return new FieldSort<>(field, ascending, changed);
  }
}
