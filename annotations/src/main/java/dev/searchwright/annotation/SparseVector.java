package dev.searchwright.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Maps a {@code Map} from tokens to weights above zero as a sparse vector. Elasticsearch only: the
 * mapping and the query are refused for OpenSearch.
 *
 * <pre>{@code
 * @SparseVector Map<String, Float> tokens
 * }</pre>
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface SparseVector {}
