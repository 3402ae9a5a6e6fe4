package dev.searchwright.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.Locale;

/**
 * Answers searches and batches on loopback with replies that were made beforehand. It sends each in
 * one piece, as an engine does and the JDK's server does not.
 */
final class StubServer implements AutoCloseable {
  private static final String LENGTH = "content-length:";

  private final byte[] page = reply(Replies.page(10, false));
  private final byte[] typedPage = reply(Replies.page(10, true));
  private final byte[] longPage = reply(Replies.page(100, false));
  private final byte[] typedLongPage = reply(Replies.page(100, true));
  private final byte[] batch = reply(Replies.batch());
  private final byte[] filteredBatch = reply(Replies.filteredBatch());
  private final ServerSocket listener = new ServerSocket(0, 64, InetAddress.getLoopbackAddress());

  StubServer() throws IOException {
    inBackground(
        () -> {
          while (true) {
            Socket connection = listener.accept();
            inBackground(() -> serve(connection));
          }
        });
  }

  URI uri() {
    return URI.create("http://127.0.0.1:" + listener.getLocalPort());
  }

  private interface Task {
    void run() throws IOException;
  }

  private static void inBackground(Task task) {
    Thread thread =
        new Thread(
            () -> {
              try {
                task.run();
              } catch (IOException closed) {
                // The client has gone, or the server was closed.
              }
            });
    thread.setDaemon(true);
    thread.start();
  }

  private void serve(Socket connection) throws IOException {
    try (connection) {
      connection.setTcpNoDelay(true);
      InputStream in = new BufferedInputStream(connection.getInputStream(), 1 << 16);
      while (true) {
        String target = line(in);
        connection.getOutputStream().write(answer(target, body(in)));
      }
    }
  }

  /** Like an engine, it heeds {@code filter_path}, {@code typed_keys} and the size of the page. */
  private byte[] answer(String target, byte[] body) {
    if (target.contains("/_bulk")) {
      return target.contains("filter_path=") ? filteredBatch : batch;
    }
    boolean isLong = new String(body, ISO_8859_1).contains("\"size\":100");
    if (target.contains("typed_keys=true")) {
      return isLong ? typedLongPage : typedPage;
    }
    return isLong ? longPage : page;
  }

  /** Reads the headers, and then a body that has a length or comes in chunks. */
  private static byte[] body(InputStream in) throws IOException {
    int length = -1;
    for (String header = line(in); !header.isEmpty(); header = line(in)) {
      if (header.startsWith(LENGTH)) {
        length = Integer.parseInt(header.substring(LENGTH.length()).strip());
      }
    }
    if (length >= 0) {
      return in.readNBytes(length);
    }
    ByteArrayOutputStream chunks = new ByteArrayOutputStream();
    while (length != 0) {
      length = Integer.parseInt(line(in), 16);
      chunks.writeBytes(in.readNBytes(length));
      line(in);
    }
    return chunks.toByteArray();
  }

  private static String line(InputStream in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next = in.read(); next != '\n'; next = in.read()) {
      if (next < 0) {
        throw new EOFException();
      }
      line.append((char) next);
    }
    return line.toString().strip().toLowerCase(Locale.ROOT);
  }

  private static byte[] reply(String json) {
    return ("HTTP/1.1 200 OK\r\nX-elastic-product: Elasticsearch\r\ncontent-type: application/json\r\n"
            + (LENGTH + " " + json.length() + "\r\n\r\n")
            + json)
        .getBytes(ISO_8859_1);
  }

  @Override
  public void close() throws IOException {
    listener.close();
  }
}
