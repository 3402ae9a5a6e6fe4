/** The descriptors that generated code declares, one class for each kind of mapping. */
@NullMarked
package dev.searchwright.field;

import org.jspecify.annotations.NullMarked;
