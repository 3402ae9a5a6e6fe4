package dev.searchwright.value;

import dev.searchwright.internal.DslValue;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.JsonOut;
import java.math.BigDecimal;

/** A length on the Earth's surface. */
public final class Distance extends DslValue {
  private final double meters;

  private Distance(double meters) {
    this.meters = Checks.notNegative(meters, "A distance");
  }

  /** So many meters. */
  public static Distance ofMeters(double meters) {
    return new Distance(meters);
  }

  /** So many kilometers. */
  public static Distance ofKilometers(double kilometers) {
    return new Distance(kilometers * 1000);
  }

  /** So many statute miles. */
  public static Distance ofMiles(double miles) {
    return new Distance(miles * 1609.344);
  }

  /** The length in meters. */
  public double toMeters() {
    return meters;
  }

  @Override
  protected void write(JsonOut out) {
    out.value(BigDecimal.valueOf(meters).toPlainString() + "m");
  }
}
