/** Finds the properties that Jackson writes for a class, and what each of them holds. */
@NullMarked
package dev.searchwright.processor.read.jackson;

import org.jspecify.annotations.NullMarked;
