/**
 * Reads Spring Data Elasticsearch entities. It works out the mapping that Spring would create, and
 * then gives each property the descriptor that fits its part of that mapping.
 */
@NullMarked
package dev.searchwright.processor.read.spring;

import org.jspecify.annotations.NullMarked;
