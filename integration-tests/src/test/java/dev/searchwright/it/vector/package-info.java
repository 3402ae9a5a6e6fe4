/** Vectors on Elasticsearch and on OpenSearch's k-NN plugin. */
@NullMarked
package dev.searchwright.it.vector;

import org.jspecify.annotations.NullMarked;
