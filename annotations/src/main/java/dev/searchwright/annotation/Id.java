package dev.searchwright.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The property that is the document's id. By default it is also stored and searchable like any
 * other.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface Id {
  /**
   * With false the id lives in {@code _id} alone: it is left out of the stored document and the
   * mapping, and filled in when a document is read. Its descriptor then has only {@code eq} and
   * {@code in}.
   */
  boolean inSource() default true;
}
