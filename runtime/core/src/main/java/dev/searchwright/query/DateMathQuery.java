package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.IsoInstants;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.tree.ClauseNode;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryType;
import dev.searchwright.value.DateMath;
import java.time.ZoneId;
import java.time.ZoneOffset;

/**
 * A {@code range} whose ends the engine works out.
 *
 * @param <S> the scope it is valid in
 */
public final class DateMathQuery<S> extends Clause<S, DateMathQuery<S>> {
  private final FieldModel<?> field;

  private DateMathQuery(FieldModel<?> field, ClauseNode clause) {
    super(clause);
    this.field = field;
  }

  @Override
  DateMathQuery<S> copy(ClauseNode changed) {
    return new DateMathQuery<>(field, changed);
  }

  static <S> DateMathQuery<S> on(Field<S, ?> field) {
    FieldModel<?> model = FieldModel.of(field);
    return new DateMathQuery<>(
        model,
        OperandNode.underField(
            QueryType.RANGE, model, Options.NONE.with("format", IsoInstants.FORMAT)));
  }

  DateMathQuery<S> bounded(String operator, DateMath moment) {
    return with(options.with(operator, Checks.present(moment, describe(operator))));
  }

  /** The zone in which days and longer units begin; UTC by default. Not for a {@code LocalDate}. */
  public DateMathQuery<S> timeZone(ZoneId zone) {
    String what = describe("time_zone");
    Checks.that(
        Checks.present(zone, what).normalized().equals(ZoneOffset.UTC)
            || DateOperands.hasTime(field),
        what,
        "would select the wrong day, as a date without a time is indexed at midnight UTC. Pass a date such as LocalDate.now(zone) instead");
    return with(options.with("time_zone", zone.getId()));
  }
}
