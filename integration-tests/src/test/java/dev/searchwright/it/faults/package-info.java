/**
 * One test for each fault of the engines that users are spared, as listed in {@code
 * docs/engines.md}.
 */
@NullMarked
package dev.searchwright.it.faults;

import org.jspecify.annotations.NullMarked;
