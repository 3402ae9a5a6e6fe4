/**
 * Aggregations and their results. Start from a generated descriptor, an {@code XAggs} class or
 * {@link dev.searchwright.aggregation.Aggregations}.
 */
@NullMarked
package dev.searchwright.aggregation;

import org.jspecify.annotations.NullMarked;
