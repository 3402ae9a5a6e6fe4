/**
 * Random requests, whose answers are compared with those of plain Java. Each family of features has
 * a file that builds a request together with its meaning; {@code docs/engines.md} says how to add
 * one.
 */
@NullMarked
package dev.searchwright.it.random;

import org.jspecify.annotations.NullMarked;
