package dev.searchwright.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a class a document. For {@code Product} the processor writes {@code ProductFields}, {@code
 * ProductQuery} and {@code ProductAggs} beside it.
 *
 * <pre>
 * &#64;Document(index = "products")
 * public record Product(&#64;Id String sku, &#64;Text String name, double price) {}
 *
 * PRODUCT.search().where(PRODUCT.name.match("laptop"));
 * </pre>
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Document {
  /**
   * The index or alias that requests go to. For a pattern, use {@code PRODUCT.index("products-*")}.
   */
  String index();

  /** What the engine does with a stored member that the class lacks. */
  Dynamic dynamic() default Dynamic.STRICT;

  /**
   * A JSON resource, named from the top of the class path, with the index's settings and analyzers.
   */
  String settings() default "";

  /**
   * Describes an index that the engine mapped by itself: each unannotated string or enum is text
   * with a {@code .keyword} of up to 256 characters, whole numbers are {@code long} and fractions
   * {@code float}.
   */
  boolean autoMapped() default false;

  /** The start of the generated names, if the class's simple name will not do. */
  String name() default "";

  /**
   * Whether {@code ProductQuery} and {@code ProductAggs} are written. Without them the class
   * compiles faster, and {@code ProductFields} still has every query and aggregation. If this is
   * not spelt out, the compiler option {@code -Asearchwright.builders} decides.
   */
  boolean builders() default true;

  /**
   * The mapping's {@code dynamic_templates}, as a JSON array in which single quotes will do. They
   * decide how the members of an {@link Open} map of {@code Object} are searched.
   */
  String dynamicTemplates() default "";

  /**
   * Any other members of the mapping's root, as a JSON object in which single quotes will do:
   * {@code "{'date_detection': false}"}.
   */
  String parameters() default "";
}
