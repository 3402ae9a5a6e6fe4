/** The Maven plugin, in real builds and on real engines. */
@NullMarked
package dev.searchwright.it.scaffold;

import org.jspecify.annotations.NullMarked;
