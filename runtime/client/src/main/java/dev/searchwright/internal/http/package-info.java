/**
 * Requests as the client sends them, and the door through which other packages do. Not exported.
 */
@NullMarked
package dev.searchwright.internal.http;

import org.jspecify.annotations.NullMarked;
