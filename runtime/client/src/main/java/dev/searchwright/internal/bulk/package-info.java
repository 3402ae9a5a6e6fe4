/** Batches writes, keeps each id's order, and accounts for every one of them. */
@NullMarked
package dev.searchwright.internal.bulk;

import org.jspecify.annotations.NullMarked;
