/** Reading and updating documents that other programs wrote. */
@NullMarked
package dev.searchwright.it.reading;

import org.jspecify.annotations.NullMarked;
