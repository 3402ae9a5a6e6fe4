/** Suggesters and their results. Start from a generated descriptor. */
@NullMarked
package dev.searchwright.suggest;

import org.jspecify.annotations.NullMarked;
