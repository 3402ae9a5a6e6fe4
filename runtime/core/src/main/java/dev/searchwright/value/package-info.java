/** Plain values that documents hold and that queries and aggregations take. */
@NullMarked
package dev.searchwright.value;

import org.jspecify.annotations.NullMarked;
