/** Spring Data Elasticsearch entities, beside the real library. */
@NullMarked
package dev.searchwright.it.spring;

import org.jspecify.annotations.NullMarked;
