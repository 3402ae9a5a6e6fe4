package dev.searchwright.internal.json;

import dev.searchwright.Dialect;
import org.jspecify.annotations.Nullable;

/** What is known, or can be found out, of the engine that a request is written for. */
@FunctionalInterface
public interface DialectSource {
  /** For JSON that the user will send to either engine. */
  DialectSource UNKNOWN = () -> null;

  /** The dialect, if it is known without a request. */
  @Nullable Dialect known();

  /** The dialect, at the cost of a request if need be; null if there is no engine to ask. */
  default @Nullable Dialect ask() {
    return known();
  }

  /** Whether Searchwright's own client sends the request, and so can mend it if it is refused. */
  default boolean isClient() {
    return false;
  }

  /** Whether it is not known to be another. It suits a workaround that harms neither engine. */
  default boolean mayBe(Dialect dialect) {
    Dialect known = known();
    return known == null || known == dialect;
  }

  /** The dialect, for a feature that has no JSON which both engines take. */
  default Dialect require(String feature) {
    Dialect dialect = ask();
    if (dialect == null) {
      throw new IllegalStateException(
          feature
              + " differs between Elasticsearch and OpenSearch: pass a Dialect, as in toJson(Dialect.OPENSEARCH)");
    }
    return dialect;
  }

  static DialectSource of(@Nullable Dialect dialect) {
    if (dialect == null) {
      return UNKNOWN;
    }
    // A lambda that captures nothing is made only once.
    return switch (dialect) {
      case ELASTICSEARCH -> () -> Dialect.ELASTICSEARCH;
      case OPENSEARCH -> () -> Dialect.OPENSEARCH;
    };
  }
}
