/** How each kind of value is stored, sent in a query and read back. Not exported. */
@NullMarked
package dev.searchwright.internal.codec;

import org.jspecify.annotations.NullMarked;
