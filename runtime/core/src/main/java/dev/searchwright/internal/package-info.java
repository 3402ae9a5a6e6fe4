/**
 * The bases of all DSL values, and the keys to results. Not exported.
 *
 * <p>Public classes extend the bases here and override their protected methods. That lets other
 * packages write and read a value through this one, while users see none of it in autocomplete.
 */
@NullMarked
package dev.searchwright.internal;

import org.jspecify.annotations.NullMarked;
