/**
 * A user's program. The baseline release compiles it as well as this build, so it may use only that
 * release's API and the JDK.
 */
@NullMarked
package dev.searchwright.it.compat.program;

import org.jspecify.annotations.NullMarked;
