package dev.searchwright.value;

/** One unit of the calendar, whose length follows months, leap years and daylight saving time. */
public enum CalendarInterval {
  /** A minute. */
  MINUTE,
  /** An hour. */
  HOUR,
  /** A day, from midnight. */
  DAY,
  /** A week, from Monday. */
  WEEK,
  /** A month. */
  MONTH,
  /** A quarter, from January, April, July or October. */
  QUARTER,
  /** A year. */
  YEAR
}
