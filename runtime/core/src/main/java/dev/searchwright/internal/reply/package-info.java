/** Decodes the hits and errors of a reply. Not exported. */
@NullMarked
package dev.searchwright.internal.reply;

import org.jspecify.annotations.NullMarked;
