package dev.searchwright.it.engine;

import dev.searchwright.it.host.Io;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Three nodes of one cluster, each a process that one test owns. See {@link NeedsDistributions}.
 */
public final class Cluster implements AutoCloseable {
  private static final int SIZE = 3;

  private final List<PrivateEngine> nodes;

  private Cluster(List<PrivateEngine> nodes) {
    this.nodes = nodes;
  }

  /** Starts the nodes, and returns once they have all joined. */
  public static Cluster start(EngineKind kind) {
    String name = "cluster-" + UUID.randomUUID();
    List<Integer> ports = freePorts();
    // Side by side, as each waits for an election.
    List<CompletableFuture<PrivateEngine>> starts =
        IntStream.range(0, SIZE)
            .mapToObj(
                number ->
                    CompletableFuture.supplyAsync(
                        () -> PrivateEngine.of(kind).node(name, number, ports).start(),
                        task -> new Thread(task).start()))
            .toList();
    Cluster cluster = new Cluster(starts.stream().map(CompletableFuture::join).toList());
    cluster.awaitGreen();
    return cluster;
  }

  private static List<Integer> freePorts() {
    List<ServerSocket> sockets =
        Stream.generate(
                () -> Io.get(() -> new ServerSocket(0, 1, InetAddress.getLoopbackAddress())))
            .limit(SIZE)
            .toList();
    List<Integer> ports = sockets.stream().map(ServerSocket::getLocalPort).toList();
    sockets.forEach(socket -> Io.run(socket::close));
    return ports;
  }

  /** The nodes, to kill and restart. */
  public List<PrivateEngine> nodes() {
    return nodes;
  }

  /** The address of each node. */
  public URI[] uris() {
    return nodes.stream().map(PrivateEngine::uri).toArray(URI[]::new);
  }

  /** The node that has been elected to manage the cluster. All nodes have to be running. */
  public PrivateEngine leader() {
    String name =
        nodes
            .get(0)
            .engine()
            .call("GET", "/_cat/master?format=json", null)
            .path(0)
            .path("node")
            .asText();
    return nodes.get(Integer.parseInt(name.substring("node".length())));
  }

  /** Waits until all nodes have joined and each shard has all its copies. */
  public void awaitGreen() {
    nodes
        .get(0)
        .engine()
        .call(
            "GET",
            "/_cluster/health?wait_for_status=green&timeout=110s&wait_for_nodes=" + SIZE,
            null);
  }

  @Override
  public void close() {
    nodes.forEach(PrivateEngine::close);
  }
}
