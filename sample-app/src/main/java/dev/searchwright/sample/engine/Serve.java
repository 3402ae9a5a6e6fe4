package dev.searchwright.sample.engine;

/** Keeps an empty engine running on the port {@code -Dshop.serve}, for trying things out. */
public final class Serve {
  private Serve() {}

  public static void main(String[] args) throws InterruptedException {
    Integer port = Integer.getInteger("shop.serve");
    if (port == null) {
      System.err.println("Name a port, as in -Dshop.serve=9200");
      System.exit(1);
      return;
    }
    try (EmbeddedEngine engine = EmbeddedEngine.start(port)) {
      System.out.println(
          "OpenSearch is at " + engine.uri() + ". Ctrl-C stops it and deletes its data.");
      Thread.currentThread().join();
    } catch (IllegalStateException e) {
      System.err.println(e.getMessage() + ": " + e.getCause());
      System.exit(1);
    }
  }
}
