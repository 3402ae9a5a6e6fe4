/** Sets up a {@link dev.searchwright.client.SearchClient} in a Spring Boot application. */
@NullMarked
package dev.searchwright.spring;

import org.jspecify.annotations.NullMarked;
