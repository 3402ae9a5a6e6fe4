/** The engine dialects and the root of Searchwright's exceptions. */
@NullMarked
package dev.searchwright;

import org.jspecify.annotations.NullMarked;
