package dev.searchwright.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Sets how a date is stored. By default it is ISO 8601 text, indexed to the millisecond. It also
 * maps a {@code String} or a {@code long} as a date; a {@code long} counts milliseconds, or seconds
 * if its format starts with {@code epoch_second}.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface DateTime {
  /**
   * Patterns or named formats such as {@code epoch_second}, joined by {@code ||}. Dates are written
   * in the first and read in any. A pattern without an offset is in UTC.
   */
  String format() default "";

  /** Indexes to the nanosecond, as {@code date_nanos}, which holds the years 1970 to 2262. */
  boolean nanos() default false;
}
