/**
 * Conditions and sorts. Start from a generated descriptor, or from {@link
 * dev.searchwright.query.Queries}.
 */
@NullMarked
package dev.searchwright.query;

import org.jspecify.annotations.NullMarked;
