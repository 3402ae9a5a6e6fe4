/** Writes and reads whole documents with Jackson, held to the descriptors. Not exported. */
@NullMarked
package dev.searchwright.internal.binding;

import org.jspecify.annotations.NullMarked;
