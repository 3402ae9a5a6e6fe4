package dev.searchwright.pivot;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.internal.summary.plan.Column;
import dev.searchwright.internal.summary.plan.ColumnType;
import dev.searchwright.internal.summary.plan.Formula;
import dev.searchwright.internal.summary.plan.Interval;
import dev.searchwright.internal.summary.plan.Plan;
import dev.searchwright.internal.summary.plan.Timing;
import dev.searchwright.query.Field;
import dev.searchwright.query.Query;
import dev.searchwright.search.Index;
import dev.searchwright.value.RawJson;
import dev.searchwright.value.Script;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What generated code says about a pivot or rollup. Nothing else needs it. It is immutable: each
 * method returns a changed copy.
 *
 * @param <S> the source document class
 */
public final class SummaryPlan<S> {
  final Plan<S> plan;

  /** Starts a plan without columns. */
  public SummaryPlan(String id, Index<S> source, String index, int pageSize) {
    this(Plan.of(id, source, index, pageSize));
  }

  private SummaryPlan(Plan<S> plan) {
    this.plan = plan;
  }

  /** Adds a group or metric, by the name of its aggregation. */
  public SummaryPlan<S> column(String type, Field<S, ?> field) {
    return plus(Column.of(ColumnType.of(type), FieldModel.of(field)));
  }

  /** Adds a group or metric of the values that a Painless script gives. */
  public SummaryPlan<S> script(String type, String source) {
    return plus(
        ofDocuments(ColumnType.of(type)).with(Options.NONE.with("script", Script.of(source))));
  }

  /** Adds the number of documents. */
  public SummaryPlan<S> count() {
    return plus(ofDocuments(ColumnType.COUNT));
  }

  /**
   * Adds a column that is calculated from others. The formula is in postfix order, as in {@code #0
   * #1 /}.
   */
  public SummaryPlan<S> calculated(String formula, Field<?, ?>... inputs) {
    return plus(
        ofDocuments(ColumnType.CALCULATED)
            .by(
                Formula.of(
                    formula, Lists.map(List.of(inputs), input -> FieldModel.of(input).path()))));
  }

  /** Makes each group's row its document with the latest of these dates. */
  public SummaryPlan<S> latest(Field<S, ?> date) {
    // The date is also a figure, by which the row may expire.
    return plus(Column.of(ColumnType.LATEST, FieldModel.of(date)))
        .plus(Column.of(ColumnType.MAX, FieldModel.of(date)));
  }

  /** Sets an option of the last column to a string. */
  public SummaryPlan<S> with(String option, String value) {
    return changeLast(column -> column.with(column.options().with(option, value)));
  }

  /** Sets an option of the last column to a number or boolean. */
  public SummaryPlan<S> withJson(String option, String json) {
    return changeLast(column -> column.with(column.options().with(option, RawJson.of(json))));
  }

  /** Limits the last column to the documents that meet a condition. */
  public SummaryPlan<S> where(Query<S> condition) {
    return changeLast(column -> column.where(Checks.present(condition, "A metric's condition")));
  }

  /** Names the record's component that holds the last column. */
  public SummaryPlan<S> into(Field<?, ?> component, boolean isPrimitive) {
    return changeLast(column -> column.into(FieldModel.of(component), isPrimitive));
  }

  /** Sets how long to wait for late documents. */
  public SummaryPlan<S> delay(String length) {
    return timed(plan.timing().withDelay(Interval.of(length)));
  }

  /** Sets the date that continuous mode follows, and how often. */
  public SummaryPlan<S> sync(Field<S, ?> field, String every) {
    return timed(
        plan.timing().with(new Timing.Sync(FieldModel.of(field), Interval.of(every), null)));
  }

  /** The same, and how often all groups are calculated. */
  public SummaryPlan<S> sync(Field<S, ?> field, String every, String fullPass) {
    return timed(
        plan.timing()
            .with(
                new Timing.Sync(FieldModel.of(field), Interval.of(every), Interval.of(fullPass))));
  }

  /** Keeps a row until this date of it is so old. */
  public SummaryPlan<S> retention(Field<?, ?> date, String length) {
    return timed(
        plan.timing().with(new Timing.Retention(FieldModel.of(date), Interval.of(length))));
  }

  /** Sets a rollup's schedule. The Unix form is empty if it has none. */
  public SummaryPlan<S> cron(String quartz, String unix) {
    return timed(plan.timing().with(new Timing.Cron(quartz, unix)));
  }

  /** Sets how long the cluster may spend on a page. */
  public SummaryPlan<S> timeout(String length) {
    return new SummaryPlan<>(plan.with(plan.pace().withTimeout(Interval.of(length))));
  }

  private Column ofDocuments(ColumnType type) {
    return Column.of(type, Target.of(plan.source()).root());
  }

  private SummaryPlan<S> timed(Timing timing) {
    return new SummaryPlan<>(plan.with(timing));
  }

  private SummaryPlan<S> plus(Column column) {
    return new SummaryPlan<>(plan.with(Lists.plus(plan.columns(), column)));
  }

  private SummaryPlan<S> changeLast(UnaryOperator<Column> change) {
    int last = plan.columns().size() - 1;
    return new SummaryPlan<>(
        plan.with(
            Lists.plus(plan.columns().subList(0, last), change.apply(plan.columns().get(last)))));
  }
}
