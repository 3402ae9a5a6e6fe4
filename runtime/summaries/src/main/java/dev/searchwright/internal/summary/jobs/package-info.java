/** The engines' own transform and rollup jobs. */
@NullMarked
package dev.searchwright.internal.summary.jobs;

import org.jspecify.annotations.NullMarked;
