/** A small HTTP client for searches, documents and indexes. Start at {@code SearchClient}. */
@NullMarked
package dev.searchwright.client;

import org.jspecify.annotations.NullMarked;
