package dev.searchwright.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Maps a string as {@code wildcard}: a keyword that is indexed for patterns that start with a
 * wildcard.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface Wildcard {
  /**
   * Values of more characters are stored but not indexed, and a query for one is refused; 0 for no
   * limit.
   */
  int ignoreAbove() default 0;
}
