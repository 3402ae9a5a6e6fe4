package dev.searchwright.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Maps a number above zero as a signal to rank by, such as popularity. It cannot be filtered,
 * sorted or aggregated, unless it has a numeric {@link SubField}.
 *
 * <pre>{@code
 * @RankFeature Float popularity
 * }</pre>
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface RankFeature {
  /** Whether a larger value ranks higher. Say false for a price or a delay. */
  boolean positiveScoreImpact() default true;
}
