/** What a pivot or rollup asks for, as values. Nothing here sends a request. */
@NullMarked
package dev.searchwright.internal.summary.plan;

import org.jspecify.annotations.NullMarked;
