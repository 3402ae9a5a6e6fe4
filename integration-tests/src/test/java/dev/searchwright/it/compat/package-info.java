/** Checks that the programs and the stored data of the baseline release keep working. */
@NullMarked
package dev.searchwright.it.compat;

import org.jspecify.annotations.NullMarked;
