package dev.searchwright.internal.summary.plan;

import java.util.Locale;

/**
 * What a column calculates. Its text is how generated code, stored paths and the engines spell it.
 */
public enum ColumnType {
  TERMS,
  HISTOGRAM,
  DATE_HISTOGRAM,
  COUNT,
  SUM,
  MIN,
  MAX,
  AVG,
  VALUE_COUNT,
  CARDINALITY,
  PERCENTILE,
  /** Arithmetic on other columns, which the runner does. */
  CALCULATED,
  /** The group's newest document. */
  LATEST;

  private final String text = name().toLowerCase(Locale.ROOT);

  /** The type that generated code names. */
  public static ColumnType of(String text) {
    try {
      return valueOf(text.toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw new IllegalStateException(
          "This runtime has no column type \""
              + text
              + "\": give searchwright-summaries the version of the processor",
          e);
    }
  }

  public boolean isGroup() {
    return this == TERMS || this == HISTOGRAM || this == DATE_HISTOGRAM;
  }

  public boolean isExtreme() {
    return this == MIN || this == MAX;
  }

  /** Whether its result is one of the source's values. */
  public boolean keepsValue() {
    return this == TERMS || isExtreme();
  }

  @Override
  public String toString() {
    return text;
  }
}
