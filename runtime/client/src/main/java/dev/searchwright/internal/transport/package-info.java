/** Gets a request to a node and its reply back: failover, retries, credentials and limits. */
@NullMarked
package dev.searchwright.internal.transport;

import org.jspecify.annotations.NullMarked;
