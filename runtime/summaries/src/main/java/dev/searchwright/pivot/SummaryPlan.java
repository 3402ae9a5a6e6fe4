package dev.searchwright.pivot;

import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.query.Field;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import dev.searchwright.search.Index;
import dev.searchwright.value.RawJson;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What generated code says about a pivot or rollup. Nothing else needs it. It is immutable: a field
 * is set only on a fresh copy.
 *
 * @param <S> the source document class
 */
public final class SummaryPlan<S> {
  String id;
  Index<S> source;
  String index;
  int pageSize;
  Query<S> query = Queries.absent();
  List<SummaryColumn> columns = List.of();

  /** 0 for no limit. */
  double documentsPerSecond;

  @Nullable FieldModel<?> sync;
  String frequency = "";
  @Nullable String delay;
  String cron = "";
  String unixCron = "";

  /** Starts a plan without columns. */
  public SummaryPlan(String id, Index<S> source, String index, int pageSize) {
    this.id = id;
    this.source = source;
    this.index = index;
    this.pageSize = pageSize;
  }

  /** Adds a group or metric, by the name of its aggregation. */
  public SummaryPlan<S> column(String type, Field<S, ?> field) {
    return plus(type, FieldModel.of(field));
  }

  /** Adds the number of documents. */
  public SummaryPlan<S> count() {
    return plus("count", Target.of(source).root());
  }

  /** Sets an option of the last column to a string. */
  public SummaryPlan<S> with(String option, String value) {
    return replaceLast(last().options.with(option, value), last().target, last().isPrimitive);
  }

  /** Sets an option of the last column to a number or boolean. */
  public SummaryPlan<S> withJson(String option, String json) {
    return replaceLast(
        last().options.with(option, RawJson.of(json)), last().target, last().isPrimitive);
  }

  /** Names the record's component that holds the last column. */
  public SummaryPlan<S> into(Field<?, ?> component, boolean isPrimitive) {
    return replaceLast(last().options, FieldModel.of(component), isPrimitive);
  }

  /** Sets how long to wait for late documents. */
  public SummaryPlan<S> delay(String length) {
    SummaryPlan<S> copy = copy();
    copy.delay = length;
    return copy;
  }

  /** Sets the date that continuous mode follows, and how often. */
  public SummaryPlan<S> sync(Field<S, ?> field, String every) {
    SummaryPlan<S> copy = copy();
    copy.sync = FieldModel.of(field);
    copy.frequency = every;
    return copy;
  }

  /** Sets a rollup's schedule. The Unix form is empty if it has none. */
  public SummaryPlan<S> cron(String quartz, String unix) {
    SummaryPlan<S> copy = copy();
    copy.cron = quartz;
    copy.unixCron = unix;
    return copy;
  }

  List<SummaryColumn> groups() {
    return columns(true);
  }

  List<SummaryColumn> metrics() {
    return columns(false);
  }

  private List<SummaryColumn> columns(boolean areGroups) {
    List<SummaryColumn> found = new ArrayList<>();
    for (SummaryColumn column : columns) {
      if (column.isGroup() == areGroups) {
        found.add(column);
      }
    }
    return found;
  }

  /** Whether a column of this type reads this field. */
  boolean has(String type, String sourcePath) {
    for (SummaryColumn column : columns) {
      if (column.type.equals(type) && column.source.path().equals(sourcePath)) {
        return true;
      }
    }
    return false;
  }

  /** It covers a source's usual refresh interval unless one is given. */
  String delay() {
    return delay == null ? "60s" : delay;
  }

  private SummaryPlan<S> plus(String type, FieldModel<?> field) {
    SummaryPlan<S> copy = copy();
    copy.columns = Lists.plus(columns, new SummaryColumn(type, field, Options.NONE, field, false));
    return copy;
  }

  private SummaryColumn last() {
    return columns.get(columns.size() - 1);
  }

  private SummaryPlan<S> replaceLast(Options options, FieldModel<?> target, boolean isPrimitive) {
    SummaryPlan<S> copy = copy();
    copy.columns =
        Lists.plus(
            columns.subList(0, columns.size() - 1),
            new SummaryColumn(last().type, last().source, options, target, isPrimitive));
    return copy;
  }

  SummaryPlan<S> copy() {
    SummaryPlan<S> copy = new SummaryPlan<>(id, source, index, pageSize);
    copy.query = query;
    copy.columns = columns;
    copy.documentsPerSecond = documentsPerSecond;
    copy.sync = sync;
    copy.frequency = frequency;
    copy.delay = delay;
    copy.cron = cron;
    copy.unixCron = unixCron;

    return copy;
  }
}
