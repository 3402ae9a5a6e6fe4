/** The compiler's view of the user's sources: types, annotations and options. */
@NullMarked
package dev.searchwright.processor.read.source;

import org.jspecify.annotations.NullMarked;
