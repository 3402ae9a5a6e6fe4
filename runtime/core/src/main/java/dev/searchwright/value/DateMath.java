package dev.searchwright.value;

import dev.searchwright.internal.DslValue;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.IsoInstants;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonOut;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;

/**
 * A moment that the engine works out, such as {@code DateMath.now().minus(1, MONTHS)}.
 *
 * <p>The units are {@link ChronoUnit}'s seconds, minutes, hours, days, weeks, months and years.
 */
public final class DateMath extends DslValue {
  private static final List<ChronoUnit> UNITS =
      List.of(
          ChronoUnit.SECONDS,
          ChronoUnit.MINUTES,
          ChronoUnit.HOURS,
          ChronoUnit.DAYS,
          ChronoUnit.WEEKS,
          ChronoUnit.MONTHS,
          ChronoUnit.YEARS);

  private final String expression;

  private DateMath(String expression) {
    this.expression = expression;
  }

  /** The engine's clock when it runs the search. */
  public static DateMath now() {
    return new DateMath("now");
  }

  /** A given moment. */
  public static DateMath at(Instant anchor) {
    return new DateMath(IsoInstants.full(Checks.present(anchor, "The anchor")) + "||");
  }

  /** This much later. */
  public DateMath plus(int amount, ChronoUnit unit) {
    return shifted(amount, unit);
  }

  /** This much earlier. */
  public DateMath minus(int amount, ChronoUnit unit) {
    return shifted(-(long) amount, unit);
  }

  /**
   * The whole unit that this moment is in: {@code gte} and {@code lt} count from its start, {@code
   * gt} and {@code lte} from its end.
   */
  public DateMath roundedTo(ChronoUnit unit) {
    return new DateMath(expression + "/" + symbol(unit));
  }

  private DateMath shifted(long amount, ChronoUnit unit) {
    return new DateMath(expression + (amount < 0 ? "" : "+") + amount + symbol(unit));
  }

  private static String symbol(ChronoUnit unit) {
    int at = UNITS.indexOf(Checks.present(unit, "The unit"));
    Checks.that(
        at >= 0,
        "Date math",
        "has seconds, minutes, hours, days, weeks, months and years, but not " + unit);
    return "smhdwMy".substring(at, at + 1);
  }

  @Override
  protected Fragment asFragment() {
    return Fragment.of(expression);
  }

  @Override
  protected void write(JsonOut out) {
    out.value(expression);
  }
}
