package dev.searchwright.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Maps a {@code Map} as an object whose members the engine adds to the mapping as they come. Each
 * key is then a field of its own, which {@code key("name")} describes.
 *
 * <pre>{@code
 * @Open Map<String, Long> counters      // HOST.counters.key("errors").gt(5)
 * @Open Map<String, Object> attributes  // HOST.attributes.key("zone").asKeyword().eq("a")
 * }</pre>
 *
 * <p>An annotation such as {@link Text} beside it maps the values. A map that is {@link Nested}, a
 * {@code @JsonAnyGetter} or in an {@code autoMapped} document is open without this annotation.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface Open {}
