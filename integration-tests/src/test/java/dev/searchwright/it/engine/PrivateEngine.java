package dev.searchwright.it.engine;

import dev.searchwright.it.host.Commands;
import dev.searchwright.it.host.Folders;
import dev.searchwright.it.host.Io;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * An Elasticsearch or OpenSearch 3 process that one test owns. See {@link NeedsDistributions}.
 *
 * <pre>{@code
 * try (PrivateEngine own = PrivateEngine.of(ELASTICSEARCH).setting("node.name", "a").start()) {
 *   own.kill();
 *   own.restart();
 * }
 * }</pre>
 */
public final class PrivateEngine implements AutoCloseable {
  private static final String HOST = "127.0.0.1";
  private static final Duration TIME_LIMIT = Duration.ofMinutes(4);

  private final EngineKind kind;
  private final Installation installation;
  private final Map<String, String> settings;
  private volatile @Nullable Process process;
  private @Nullable Engine engine;
  private int port;

  PrivateEngine(EngineKind kind, Installation installation, Map<String, String> settings) {
    this.kind = kind;
    this.installation = installation;
    this.settings = new LinkedHashMap<>(settings);
    this.settings.putAll(Map.of("network.host", HOST, "node.portsfile", "true"));
    this.settings.putIfAbsent("transport.port", "0");
  }

  /** Begins the set-up of an engine. */
  public static EngineOptions of(EngineKind kind) {
    return new EngineOptions(Distribution.of(kind));
  }

  /** The engine's address, which restarts keep. Its scheme is {@code https} if TLS is on. */
  public URI uri() {
    boolean tls = Boolean.parseBoolean(settings.get("xpack.security.http.ssl.enabled"));
    return URI.create((tls ? "https" : "http") + "://" + HOST + ":" + port);
  }

  /** Raw access to the engine, provided that it asks for no credentials and no TLS. */
  public Engine engine() {
    if (engine == null) {
      engine = Engine.at(kind, uri());
    }
    return engine;
  }

  /** Shuts the engine down in good order, keeping its data. */
  public void stop() {
    Process running = process;
    if (running != null) {
      running.destroy();
      Io.run(() -> running.waitFor(TIME_LIMIT.toSeconds(), TimeUnit.SECONDS));
      kill();
    }
  }

  /** Ends the engine at once, as a crash would, keeping its data. */
  public void kill() {
    Process running = process;
    if (running != null) {
      Commands.kill(running);
    }
  }

  /**
   * Stops the engine if it runs, and starts it on the same port and data. Returns once it listens,
   * when its shards may still be recovering.
   */
  public void restart() {
    stop();
    Path log = installation.home().resolve("console.log");
    // The node writes this file as the last step of its start.
    Path ports = installation.home().resolve("logs/http.ports");
    Folders.delete(ports);
    settings.put("http.port", Integer.toString(port));
    Process started =
        Io.get(
            installation.server(settings).redirectErrorStream(true).redirectOutput(log.toFile())
                ::start);
    process = started;
    Instant deadline = Instant.now().plus(TIME_LIMIT);
    while (!Files.exists(ports)) {
      if (Io.get(() -> started.waitFor(100, TimeUnit.MILLISECONDS))) {
        throw new IllegalStateException(
            "Exit code " + started.exitValue() + ":\n" + Commands.output(log));
      }
      if (Instant.now().isAfter(deadline)) {
        throw new IllegalStateException(
            "Not listening after " + TIME_LIMIT + ":\n" + Commands.output(log));
      }
    }
    String address = Io.get(() -> Files.readAllLines(ports)).get(0);
    port = Integer.parseInt(address.substring(address.lastIndexOf(':') + 1));
  }

  /** Ends the engine and deletes its folder. The JVM's exit does so too. */
  @Override
  public synchronized void close() {
    kill();
    installation.delete();
  }
}
