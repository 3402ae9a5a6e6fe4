package dev.searchwright.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Maps a value as a {@code keyword}, which strings and enums are by default. */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface Keyword {
  /** The normalizer, such as {@code lowercase}. Bucket keys are then normalized too. */
  String normalizer() default "";

  /**
   * Values of more characters are stored but not indexed, and a query for one is refused; 0 for no
   * limit.
   */
  int ignoreAbove() default 0;
}
