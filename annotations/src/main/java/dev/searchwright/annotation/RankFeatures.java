package dev.searchwright.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Maps a {@code Map} from strings to numbers above zero as one {@link RankFeature} for each key.
 *
 * <pre>{@code
 * @RankFeatures Map<String, Float> topics
 * }</pre>
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface RankFeatures {
  /** Whether a larger value ranks higher. */
  boolean positiveScoreImpact() default true;
}
