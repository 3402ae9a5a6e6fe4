package dev.searchwright.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Maps a number as another type than its Java type suggests, or an enum whose {@code @JsonValue} is
 * a number as that number.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface Numeric {
  /** The mapping type. */
  NumberType value();

  /** For {@link NumberType#SCALED_FLOAT}, the factor: 100 keeps two decimals. */
  double scalingFactor() default 0;
}
