/** Reads the parents and children that share an index, and checks that they agree. */
@NullMarked
package dev.searchwright.processor.read.join;

import org.jspecify.annotations.NullMarked;
