/**
 * Requests whose JSON is pinned. The compatibility checks also compile all but the tests of this
 * package with the baseline release, so it may use only that release's API and the JDK.
 */
@NullMarked
package dev.searchwright.golden;

import org.jspecify.annotations.NullMarked;
