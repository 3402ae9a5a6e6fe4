/** Writes and reads Spring Data entities by Spring's rules. Spring's classes are known by name. */
@NullMarked
package dev.searchwright.internal.spring;

import org.jspecify.annotations.NullMarked;
