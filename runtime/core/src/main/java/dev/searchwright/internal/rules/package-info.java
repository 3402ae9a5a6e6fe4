/**
 * What may be combined in a request, where types cannot say it. Each rule is a constant of an enum
 * here, and refuses with an {@link java.lang.IllegalArgumentException} that names a way that works.
 * Not exported.
 */
@NullMarked
package dev.searchwright.internal.rules;

import org.jspecify.annotations.NullMarked;
