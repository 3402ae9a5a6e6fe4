/**
 * Entry points for Jazzer, which {@code docs/engines.md} says how to run. Each takes any bytes, and
 * lets through every exception but the documented one. The build runs only their samples and past
 * findings.
 */
@NullMarked
package dev.searchwright.it.fuzz;

import org.jspecify.annotations.NullMarked;
