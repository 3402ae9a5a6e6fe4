/** What has to run in the module {@code dev.searchwright} itself. Not exported. */
@NullMarked
package dev.searchwright.internal.runtime;

import org.jspecify.annotations.NullMarked;
