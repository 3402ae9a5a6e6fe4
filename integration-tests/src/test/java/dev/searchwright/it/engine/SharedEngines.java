package dev.searchwright.it.engine;

import dev.searchwright.it.host.TestProperties;
import dev.searchwright.sample.engine.EmbeddedEngine;
import java.net.URI;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The engines that the tests of one JVM share. Each starts at its first use, and stops when the JVM
 * exits. They cannot be kept in JUnit's root context: with several JVMs, each test class gets a new
 * one.
 */
final class SharedEngines {
  static final SharedEngines INSTANCE = new SharedEngines();

  private final Map<EngineKind, URI> running =
      TestProperties.optional("engines.running").map(SharedEngines::parse).orElse(Map.of());
  private final Map<Enum<?>, Engine> ready = new HashMap<>();
  private final Map<Enum<?>, RuntimeException> failed = new HashMap<>();

  private SharedEngines() {}

  Set<EngineKind> enabled() {
    if (!running.isEmpty()) {
      return running.keySet();
    }
    return TestProperties.allEngines()
        ? EnumSet.allOf(EngineKind.class)
        : EnumSet.of(EngineKind.OPENSEARCH_2);
  }

  Engine get(EngineKind kind) {
    return once(kind, () -> open(kind));
  }

  /** Whether an engine with the k-NN plugin runs already, or can be started. */
  boolean has(Distribution knn) {
    return address(knn).isPresent() || TestProperties.allEngines();
  }

  Engine get(Distribution knn) {
    return once(
        knn, () -> address(knn).map(uri -> attach(knn.kind(), uri)).orElseGet(() -> start(knn)));
  }

  private static Optional<URI> address(Distribution knn) {
    return TestProperties.optional("engines.running." + knn).map(URI::create);
  }

  /** An engine that failed to start fails every later test at once. */
  private synchronized Engine once(Enum<?> key, Supplier<Engine> open) {
    if (failed.containsKey(key)) {
      throw new IllegalStateException(key + " is not available: " + failed.get(key).getMessage());
    }
    try {
      return ready.computeIfAbsent(key, absent -> open.get());
    } catch (RuntimeException e) {
      failed.put(key, e);
      throw e;
    }
  }

  private Engine attach(EngineKind kind, URI uri) {
    Engine engine = Engine.at(kind, uri);
    Runtime.getRuntime().addShutdownHook(new Thread(engine::cleanUp));
    return engine;
  }

  private Engine open(EngineKind kind) {
    if (running.containsKey(kind)) {
      return attach(kind, running.get(kind));
    }
    if (kind == EngineKind.OPENSEARCH_2) {
      return Engine.at(kind, EmbeddedEngine.start().uri());
    }
    return start(Distribution.of(kind));
  }

  private Engine start(Distribution distribution) {
    return new EngineOptions(distribution).start().engine();
  }

  private static Map<EngineKind, URI> parse(String list) {
    Map<EngineKind, URI> engines = new EnumMap<>(EngineKind.class);
    for (String entry : list.split(",", -1)) {
      String[] parts = entry.strip().split("=", 2);
      if (parts.length != 2
          || Stream.of(EngineKind.values()).noneMatch(kind -> kind.name().equals(parts[0]))) {
        throw new IllegalArgumentException(
            "-Dengines.running takes KIND=URL entries with a kind from %s, not '%s'"
                .formatted(List.of(EngineKind.values()), entry));
      }
      engines.put(EngineKind.valueOf(parts[0]), URI.create(parts[1].replaceFirst("/$", "")));
    }
    return engines;
  }
}
