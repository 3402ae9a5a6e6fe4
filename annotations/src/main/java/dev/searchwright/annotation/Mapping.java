package dev.searchwright.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Sets the mapping parameters that many types share. What is switched off here is missing from the
 * descriptor.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface Mapping {
  /**
   * Whether the value is indexed. Text without it cannot be searched; other values still can,
   * slowly, through doc values.
   */
  boolean index() default true;

  /** Whether the value can be sorted and aggregated. */
  boolean docValues() default true;

  /** With false the value, of any type, is only stored. */
  boolean enabled() default true;

  /**
   * Properties that index this value as well, by their Java paths from the document: {@code
   * "seller.summary"}.
   */
  String[] copyTo() default {};

  /** What a null is indexed as, in its stored form. */
  String nullValue() default "";

  /**
   * On an object, what the engine does with a member that its class lacks; by default as in its
   * parent.
   */
  Dynamic[] dynamic() default {};

  /** Whether the engine stores a document whose value it cannot index, rather than refuse it. */
  boolean ignoreMalformed() default false;

  /**
   * Any other mapping parameters, as a JSON object in which single quotes will do: {@code
   * "{'norms': false}"}. With a {@code type} member the field is mapped exactly as given, and its
   * value, of any Java type, is only stored.
   */
  String parameters() default "";
}
