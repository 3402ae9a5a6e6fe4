package dev.searchwright.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Maps a string or enum as {@code constant_keyword}, which has one value in all documents of an
 * index.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface ConstantKeyword {
  /**
   * The value, in its stored form. Without one Elasticsearch takes the first that it is given, and
   * OpenSearch cannot create the index.
   */
  String value() default "";
}
