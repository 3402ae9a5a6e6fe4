package dev.searchwright.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Maps a string as {@code token_count}, so that it is searched by its number of words alone. To
 * search its words too, make the count a {@link SubField}.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface TokenCount {
  /** The analyzer whose tokens are counted. */
  String analyzer() default "standard";
}
