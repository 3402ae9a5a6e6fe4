package dev.searchwright.it.fuzz;

/** Stored dates, in each type and several formats. */
public final class DateFuzzer {
  private DateFuzzer() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] input) {
    Specimen.readAs(
        input, "moment", "tick", "second", "day", "offset", "zoned", "local", "month", "time",
        "period");
  }
}
