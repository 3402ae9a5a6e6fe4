package dev.searchwright.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A figure about each group of a {@link Pivot}. */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface Aggregate {
  /** What to calculate. */
  Metric value();

  /** The source property, by its Java path. {@link Metric#COUNT} takes none. */
  String of() default "";

  /**
   * Instead of a property: a Painless script that gives a document's number, such as {@code
   * doc['price'].value * doc['quantity'].value}.
   */
  String script() default "";

  /**
   * Limits the figure to the documents that meet a condition. It is the name of a static method of
   * the record that takes nothing and returns a {@code Query} of the source.
   */
  String where() default "";

  /** For {@link Metric#PERCENTILE}: from 0 to 100, where 50 is the median. */
  double percent() default Double.NaN;
}
