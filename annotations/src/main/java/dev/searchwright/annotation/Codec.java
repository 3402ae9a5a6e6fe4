package dev.searchwright.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Stores a type of your own as text, a number or a date. It goes on the type or on a property. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD})
public @interface Codec {
  /** A {@code dev.searchwright.value.ValueCodec} with a constructor that takes nothing. */
  Class<?> value();
}
