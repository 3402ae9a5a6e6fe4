/** What the requests that read and write documents share. */
@NullMarked
package dev.searchwright.internal.documents;

import org.jspecify.annotations.NullMarked;
