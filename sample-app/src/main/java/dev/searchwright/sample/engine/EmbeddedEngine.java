package dev.searchwright.sample.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.opensearch.common.util.io.IOUtils;
import org.opensearch.node.NodeValidationException;

/**
 * A silent OpenSearch 2 in this JVM, on loopback, with its data in a temporary folder. It is closed
 * when the JVM exits, if not before.
 */
public final class EmbeddedEngine implements AutoCloseable {
  /** Held here because a logger that is collected forgets its level. */
  private static final Logger LUCENE_LOG = Logger.getLogger("org.apache.lucene");

  private final Path home;
  private @Nullable LocalNode node;

  private EmbeddedEngine(Path home) {
    this.home = home;
  }

  /** Starts an empty engine on a free port, and returns once it takes requests. */
  public static EmbeddedEngine start() {
    return start(0);
  }

  static EmbeddedEngine start(int port) {
    LUCENE_LOG.setLevel(Level.OFF);
    // Netty lets its processor count be set only once in a JVM.
    System.setProperty("opensearch.set.netty.runtime.available.processors", "false");
    EmbeddedEngine engine = new EmbeddedEngine(newHome());
    Runtime.getRuntime().addShutdownHook(new Thread(engine::close, "embedded-engine-close"));
    try {
      engine.startNode(port);
    } catch (NodeValidationException | RuntimeException e) {
      engine.close();
      throw new IllegalStateException("The embedded engine did not start", e);
    }
    return engine;
  }

  /** The engine's HTTP address, such as {@code http://127.0.0.1:40123}. */
  public synchronized URI uri() {
    if (node == null) {
      throw new IllegalStateException("The embedded engine is closed");
    }
    return URI.create("http://" + LocalNode.HOST + ":" + node.httpPort());
  }

  /** Stops the engine and deletes its data. Closing it again does nothing. */
  @Override
  public synchronized void close() {
    LocalNode running = node;
    node = null;
    try {
      IOUtils.close(running, () -> IOUtils.rm(home));
    } catch (IOException e) {
      throw new UncheckedIOException("Could not close the embedded engine in " + home, e);
    }
  }

  private synchronized void startNode(int port) throws NodeValidationException {
    node = new LocalNode(home, port);
    node.start();
  }

  private static Path newHome() {
    try {
      return Files.createTempDirectory("searchwright-embedded-");
    } catch (IOException e) {
      throw new UncheckedIOException("Could not create a folder for the embedded engine", e);
    }
  }
}
