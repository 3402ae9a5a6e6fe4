/** Reads certificates and keys into the TLS settings of a client. */
@NullMarked
package dev.searchwright.internal.tls;

import org.jspecify.annotations.NullMarked;
