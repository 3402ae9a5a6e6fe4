package dev.searchwright.it.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The set-up of a {@link PrivateEngine}: by default one node on loopback, without security. */
public final class EngineOptions {
  private final Distribution distribution;
  private final Map<String, String> settings = new LinkedHashMap<>();
  private final Map<String, byte[]> configFiles = new LinkedHashMap<>();
  private final Map<String, String> secrets = new LinkedHashMap<>();

  EngineOptions(Distribution distribution) {
    this.distribution = distribution;
    settings.put("discovery.type", "single-node");
    settings.put("cluster.routing.allocation.disk.threshold_enabled", "false");
    if (distribution.kind() == EngineKind.ELASTICSEARCH) {
      settings.put("xpack.security.enabled", "false");
      settings.put("xpack.security.autoconfiguration.enabled", "false");
    }
  }

  /** Sets a node setting, such as {@code xpack.security.enabled}. */
  public EngineOptions setting(String name, String value) {
    settings.put(name, value);
    return this;
  }

  /** Adds a file to the {@code config} folder, where settings find it by this name. */
  public EngineOptions configFile(String name, byte[] content) {
    configFiles.put(name, content.clone());
    return this;
  }

  /** Adds a secure setting, such as {@code bootstrap.password}. */
  public EngineOptions keystoreEntry(String name, String value) {
    secrets.put(name, value);
    return this;
  }

  /** Makes it one of several nodes, which find each other at these transport ports. */
  EngineOptions node(String cluster, int number, List<Integer> ports) {
    settings.remove("discovery.type");
    String initial = distribution.kind() == EngineKind.ELASTICSEARCH ? "master" : "cluster_manager";
    return setting("cluster.name", cluster)
        .setting("node.name", "node" + number)
        .setting("transport.port", ports.get(number).toString())
        .setting(
            "discovery.seed_hosts",
            ports.stream().map(port -> "127.0.0.1:" + port).collect(Collectors.joining(",")))
        .setting(
            "cluster.initial_" + initial + "_nodes",
            IntStream.range(0, ports.size())
                .mapToObj(each -> "node" + each)
                .collect(Collectors.joining(",")));
  }

  /** Starts the engine on a free port, and returns once it listens. */
  public PrivateEngine start() {
    Installation installation = new Installation(distribution);
    PrivateEngine engine = new PrivateEngine(distribution.kind(), installation, settings);
    Runtime.getRuntime().addShutdownHook(new Thread(engine::close));
    try {
      installation.install(configFiles, secrets);
      engine.restart();
      return engine;
    } catch (RuntimeException | AssertionError e) {
      engine.close();
      throw new IllegalStateException(distribution + " did not start: " + e.getMessage(), e);
    }
  }
}
