package dev.searchwright.annotation;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A place that completions are filtered by. */
@Retention(RetentionPolicy.CLASS)
@Target({})
public @interface GeoContext {
  /** Its name in the index, and of its generated method. */
  String name();

  /** The length of the geohash that is indexed, from 1 to 12. */
  int precision() default 6;

  /**
   * In place of a {@link #precision}, about how large an indexed cell is, in {@code m}, {@code km}
   * or {@code mi}: {@code "5km"}.
   */
  String distance() default "";

  /**
   * The Java path of the {@code GeoPoint} property that holds it; without one, it is given with
   * each {@code CompletionInput}.
   */
  String from() default "";
}
