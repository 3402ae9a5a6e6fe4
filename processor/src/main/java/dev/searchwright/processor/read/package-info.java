/** Chooses the rules that a document class is read by. */
@NullMarked
package dev.searchwright.processor.read;

import org.jspecify.annotations.NullMarked;
