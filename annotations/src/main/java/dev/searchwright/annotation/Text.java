package dev.searchwright.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Maps a string as analysed {@code text}, for full-text search. */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface Text {
  /**
   * Also indexes the whole value as {@code .keyword}, for exact matches, sorting and aggregations.
   * The engine then refuses a document whose value is over 32,766 bytes; for longer texts, declare
   * a {@link SubField} with {@code ignoreAbove}.
   */
  boolean keyword() default false;

  /** The analyzer; by default the index's. */
  String analyzer() default "";

  /** The analyzer for queries; by default {@link #analyzer}. */
  String searchAnalyzer() default "";

  /** Lets the words be aggregated, at the cost of the engine's heap. */
  boolean fielddata() default false;

  /** Other ways to index the same value. */
  SubField[] fields() default {};
}
