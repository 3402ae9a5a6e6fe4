/**
 * The nodes of a request: small immutable values that {@link dev.searchwright.internal.tree.Trees}
 * walks and rewrites. A node writes its JSON as Elasticsearch spells it, with no workaround. Not
 * exported.
 */
@NullMarked
package dev.searchwright.internal.tree;

import org.jspecify.annotations.NullMarked;
