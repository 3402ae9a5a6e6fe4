package dev.searchwright.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Keeps a copy of the newest source document for each key. Put it on an empty interface. For {@code
 * LastOrders} the processor writes {@code LastOrdersPivot}, which runs as any {@link Pivot} does.
 * Its rows have the source's class.
 *
 * <pre>{@code
 * @Latest(source = Order.class, index = "last-orders", key = "customer", sort = "placed")
 * interface LastOrders {}
 * }</pre>
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Latest {
  /** The {@link Document} to copy from. It may be in another jar. */
  Class<?> source();

  /** The index, alias or pattern to read, if not the source's own index. */
  String sourceIndex() default "";

  /** The index that the copies are written to. */
  String index();

  /**
   * The properties that make the key, by their Java paths. A document that lacks one is left out.
   */
  String[] key();

  /** The date property by which one document is newer than another. */
  String sort();

  /** The job's name in the cluster. For {@code LastOrders} it is {@code last-orders}. */
  String id() default "";

  /** How many keys a request fetches, from 10 to 65,536. */
  int pageSize() default 500;

  /** See {@link Pivot#sync}. */
  String sync() default "";

  /** See {@link Pivot#delay}. */
  String delay() default "";

  /** See {@link Pivot#frequency}. */
  String frequency() default "";

  /** See {@link Pivot#fullPass}. */
  String fullPass() default "";

  /**
   * How long after its {@link #sort} date a copy is kept, such as {@code 30d}; for ever by default.
   */
  String retention() default "";

  /** The start of the generated names, if the interface's simple name will not do. */
  String name() default "";
}
