/** The {@code scaffold} goal, which writes a document class from an index or a mapping file. */
@NullMarked
package dev.searchwright.maven;

import org.jspecify.annotations.NullMarked;
