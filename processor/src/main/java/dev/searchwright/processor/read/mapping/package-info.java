/** Gives each property of a document its mapping. */
@NullMarked
package dev.searchwright.processor.read.mapping;

import org.jspecify.annotations.NullMarked;
