package dev.searchwright.internal.transport;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.searchwright.fixtures.client.Exchange;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/** A healthy server behind a firewall that forgets a connection once it has been idle. */
final class ForgetfulServer implements AutoCloseable {
  private static final String REPLY =
      """
      {"took":1,"timed_out":false,"_shards":{"total":1,"successful":1,"failed":0},
       "hits":{"total":{"value":7,"relation":"eq"},"hits":[]},
       "_index":"events","_id":"a","result":"created","_seq_no":0,"_primary_term":1}""";

  private final ServerSocket server = new ServerSocket(0, 100, InetAddress.getLoopbackAddress());
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();
  private final AtomicInteger resets = new AtomicInteger();
  private final CountDownLatch allOpen;

  /** It answers nothing until this many connections are open. */
  ForgetfulServer(int connections) throws IOException {
    this.allOpen = new CountDownLatch(connections);
    threads.execute(this::accept);
  }

  URI uri() {
    return URI.create("http://127.0.0.1:" + server.getLocalPort());
  }

  int resets() {
    return resets.get();
  }

  private void accept() {
    try {
      while (true) {
        Socket socket = server.accept();
        sockets.add(socket);
        threads.execute(() -> serve(socket));
      }
    } catch (IOException closed) {
      // The test is over.
    }
  }

  private void serve(Socket socket) {
    try (socket) {
      Exchange first = new Exchange(socket, uri());
      allOpen.countDown();
      allOpen.await();
      socket
          .getOutputStream()
          .write(
              ("HTTP/1.1 200 OK\r\nContent-Length: " + REPLY.length() + "\r\n\r\n" + REPLY)
                  .getBytes(UTF_8));
      if (socket.getInputStream().read() >= 0) {
        resets.incrementAndGet();
        first.reset();
      }
    } catch (IOException | InterruptedException gone) {
      // The client has hung up, or the test is over.
    }
  }

  @Override
  public void close() throws IOException {
    server.close();
    for (Socket socket : sockets) {
      socket.close();
    }
    threads.shutdownNow();
  }
}
