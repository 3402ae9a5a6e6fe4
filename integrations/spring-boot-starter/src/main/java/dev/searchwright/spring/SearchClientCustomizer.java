package dev.searchwright.spring;

import dev.searchwright.client.ClientBuilder;

/**
 * A bean that sets what no property does. Each is called in its order, after the properties have
 * been applied.
 *
 * <pre>{@code
 * SearchClientCustomizer tokens = builder -> builder.authorization(() -> "Bearer " + current());
 * }</pre>
 */
@FunctionalInterface
public interface SearchClientCustomizer {
  /** Changes the settings of the client that is about to be built. */
  void customize(ClientBuilder builder);
}
