package dev.searchwright.search;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.reply.HitDetails;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.FieldRules;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.tree.NodeValue;
import dev.searchwright.internal.tree.NodeValues;
import dev.searchwright.internal.tree.SectionNode;
import dev.searchwright.internal.tree.SectionType;
import dev.searchwright.query.KeywordQueries;
import dev.searchwright.query.NumberQueries;
import dev.searchwright.query.Sort;
import dev.searchwright.query.Sortable;
import java.util.Arrays;
import java.util.Collection;

/**
 * Keeps only the first hit for each value of a field, which must not be a list. The total and the
 * aggregations still count every document.
 *
 * @param <D> the document class
 */
public final class Collapse<D> extends NodeValue<SectionNode> {
  private final FieldModel<?> field;
  private final Options options;

  private Collapse(FieldModel<?> field, Options options) {
    super(new SectionNode(SectionType.COLLAPSE, field, options.with("field", field.path())));
    this.field = field;
    this.options = options;
  }

  /** By a keyword. */
  public static <D, V, F extends KeywordQueries<D, V> & Sortable<D, V>> Collapse<D> by(F keyword) {
    return of(FieldModel.of(keyword));
  }

  /** By a number. */
  public static <D, V, F extends NumberQueries<D, V> & Sortable<D, V>> Collapse<D> by(F number) {
    return of(FieldModel.of(number));
  }

  private static <D> Collapse<D> of(FieldModel<?> field) {
    FieldRules.requireMapped(field, "collapsing");
    Checks.that(
        field.type() != MappingType.SCALED_FLOAT && field.type() != MappingType.VERSION,
        field.path() + ": collapsing",
        "does not work on " + field.type());
    Checks.that(
        !field.isList(),
        field.path() + ": collapsing",
        "needs one value at most, but this is or lies in a list");
    return new Collapse<>(field, Options.NONE);
  }

  /**
   * Also fetches this many documents of each value, for {@code Hit.group()}: by default the best
   * first. The engine runs one more search for each hit, and by default refuses more than 100.
   */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final Collapse<D> group(int size, Sort<D>... order) {
    return group(size, Arrays.asList(order));
  }

  /** The same with keys that are chosen at run time. */
  public Collapse<D> group(int size, Collection<? extends Sort<D>> order) {
    FieldRules.requireIndexed(field, "fetching groups");
    Options group =
        Options.NONE
            .with("name", HitDetails.GROUP)
            .with("size", Checks.atLeast(0, size, field.path() + ": size"));
    return new Collapse<>(
        field,
        options.with(
            "inner_hits",
            new SectionNode(
                SectionType.INNER_HITS, field.scope(), NodeValues.withSorts(group, order))));
  }
}
