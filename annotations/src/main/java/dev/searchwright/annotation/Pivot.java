package dev.searchwright.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a record the summary of one group of source documents. Each component is a {@link GroupBy},
 * an {@link Aggregate} or {@link Calculated}. The record is a document too, and for {@code
 * CustomerStats} the processor also writes {@code CustomerStatsPivot}.
 *
 * <pre>
 * &#64;Pivot(source = Order.class, index = "customer-stats")
 * public record CustomerStats(
 *     &#64;GroupBy("customer") String customer,
 *     &#64;Aggregate(value = Metric.SUM, of = "price") double spent) {}
 * </pre>
 *
 * <p>A length of time is a whole number and one of the units ms, s, m, h and d, as in {@code 90s}.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Pivot {
  /** The {@link Document} or other pivot to sum up. It may be in another jar. */
  Class<?> source();

  /** The index, alias or pattern to read, if not the source's own index. */
  String sourceIndex() default "";

  /** The index that the records are written to. */
  String index();

  /** The job's name in the cluster. For {@code CustomerStats} it is {@code customer-stats}. */
  String id() default "";

  /** How many groups a request fetches, from 10 to 65,536. */
  int pageSize() default 500;

  /** For continuous mode: the source's date property that says when a document was written. */
  String sync() default "";

  /** How long after its {@link #sync} time a document is sure to be searchable; 60s by default. */
  String delay() default "";

  /** How often continuous mode looks for changes, from 1s to 1h; 1m by default. */
  String frequency() default "";

  /**
   * How often continuous mode calculates all groups, which is how it notices documents that were
   * deleted or have left their group; 1d by default.
   */
  String fullPass() default "";

  /**
   * How long after its {@link #retentionOf} date a row is kept, such as {@code 30d}; for ever by
   * default.
   */
  String retention() default "";

  /** The component, a date, from which a row's {@link #retention} counts. */
  String retentionOf() default "";

  /** A JSON resource, named from the top of the class path, with the destination's settings. */
  String settings() default "";

  /** The start of the generated names, if the record's simple name will not do. */
  String name() default "";

  /** Whether the record's builders are written, as for {@link Document#builders}. */
  boolean builders() default true;
}
