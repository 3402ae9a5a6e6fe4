/** The examples of the manual, run on the engines. */
@NullMarked
package dev.searchwright.it.manual;

import org.jspecify.annotations.NullMarked;
