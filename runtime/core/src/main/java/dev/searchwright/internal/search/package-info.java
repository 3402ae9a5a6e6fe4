/** The state of a search and of its reply, which the client builds on. Not exported. */
@NullMarked
package dev.searchwright.internal.search;

import org.jspecify.annotations.NullMarked;
