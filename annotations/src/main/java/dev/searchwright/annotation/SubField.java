package dev.searchwright.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Another way to index a property's value. It goes on a property of any type, or in {@link
 * Text#fields}.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD})
@Repeatable(SubField.List.class)
public @interface SubField {
  /** Its name under the property, in the index and on the descriptor. */
  String name();

  /** Its type; by default text if it has an analyzer, and otherwise a keyword. */
  SubFieldType[] type() default {};

  /** The analyzer of a sub-field that has one, such as text. */
  String analyzer() default "";

  /** The analyzer for queries on a text sub-field. */
  String searchAnalyzer() default "";

  /** The normalizer of a keyword sub-field, such as {@code lowercase}. */
  String normalizer() default "";

  /**
   * Values of a keyword or wildcard sub-field with more characters are not indexed, and a query for
   * one is refused; 0 for no limit.
   */
  int ignoreAbove() default 0;

  /** Any other mapping parameters, as in {@link Mapping#parameters}. */
  String parameters() default "";

  /** Holds the sub-fields of a property that has several. */
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.FIELD, ElementType.METHOD})
  @interface List {
    /** The sub-fields. */
    SubField[] value();
  }
}
