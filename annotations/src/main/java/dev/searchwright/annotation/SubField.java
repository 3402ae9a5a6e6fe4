package dev.searchwright.annotation;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Another way to index a text. With an analyzer it is text; without one, a keyword. */
@Retention(RetentionPolicy.CLASS)
@Target({})
public @interface SubField {
  /** Its name under the text, in the index and on the descriptor. */
  String name();

  /** The analyzer of a text sub-field. */
  String analyzer() default "";

  /** The analyzer for queries on a text sub-field. */
  String searchAnalyzer() default "";

  /** The normalizer of a keyword sub-field, such as {@code lowercase}. */
  String normalizer() default "";

  /**
   * Values of a keyword sub-field with more characters are not indexed, and a query for one is
   * refused; 0 for no limit.
   */
  int ignoreAbove() default 0;
}
