package dev.searchwright.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A part of a {@link Pivot}'s group key: a value of a source property, or with an interval, the
 * start of the interval that the value is in.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface GroupBy {
  /** The source property, by its Java path, such as {@code seller.country}. */
  String value() default "";

  /**
   * Instead of a property: a Painless script that gives a document's key, such as {@code
   * doc['price'].value > 100}. It names fields as the index does, and only the engine checks the
   * rest of it.
   */
  String script() default "";

  /** For a number: the width of each interval. */
  double interval() default 0;

  /** For a date: minute, hour, day, week, month, quarter or year. */
  String calendarInterval() default "";

  /** For a date: a length of time, such as {@code 6h}. */
  String fixedInterval() default "";

  /** For a date: the zone in which intervals start, such as {@code Europe/Berlin}. */
  String timeZone() default "UTC";

  /**
   * Gives the documents without a value a group, whose key is null. They are left out otherwise.
   */
  boolean missingBucket() default false;
}
