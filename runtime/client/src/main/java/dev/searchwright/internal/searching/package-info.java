/** Sends searches, counts and multi-searches. */
@NullMarked
package dev.searchwright.internal.searching;

import org.jspecify.annotations.NullMarked;
