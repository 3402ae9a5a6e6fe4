package dev.searchwright.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A component of a {@link Pivot} that is calculated from the figures of its group.
 *
 * <pre>{@code
 * @Calculated("spent / orders") Double perOrder
 * }</pre>
 *
 * <p>It is null if one of those figures is absent, or after a division by zero.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface Calculated {
  /**
   * Numbers and the names of {@link Aggregate} or other calculated components, with {@code + - * /}
   * and parentheses. A date counts as its epoch milliseconds.
   */
  String value();
}
