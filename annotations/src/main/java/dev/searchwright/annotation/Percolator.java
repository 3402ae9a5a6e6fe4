package dev.searchwright.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Stores a query on another document class, so that a search can find the queries that match such a
 * document. The index gets that class's fields and analyzers as well as its own.
 *
 * <pre>{@code
 * @Document(index = "alerts")
 * record Alert(@Id String id, @Percolator Query<Product> query) {}
 * }</pre>
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface Percolator {}
