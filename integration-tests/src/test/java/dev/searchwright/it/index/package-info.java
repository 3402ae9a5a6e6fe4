/** The life of an index: verifying, aliases, migrations, templates and data streams. */
@NullMarked
package dev.searchwright.it.index;

import org.jspecify.annotations.NullMarked;
