/** Parents and children. */
@NullMarked
package dev.searchwright.it.join;

import org.jspecify.annotations.NullMarked;
