package dev.searchwright.bench;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/** A process that does nothing but use one client, and says how much CPU time all of it took. */
public final class CpuWorker {
  private static final List<Item> ITEMS =
      IntStream.range(0, Client.BATCH).mapToObj(Item::numbered).toList();

  private CpuWorker() {}

  /** One call of a client. */
  enum Job {
    PAGE("a search with 10 hits", 10),
    LONG_PAGE("a search with 100 hits", 100),
    BATCH("loading 1,000 documents", 0);

    final String title;
    private final int hits;

    Job(String title, int hits) {
      this.title = title;
      this.hits = hits;
    }

    void run(Client client, int n) throws IOException {
      if (this == BATCH) {
        client.load(ITEMS);
      } else if (client.search(Input.inTurn(n).withSize(hits)).size() != hits) {
        throw new IllegalStateException("Hits were lost");
      }
    }
  }

  /**
   * Takes the library's name and the server's URI. Each line of input has a job, the threads and
   * the milliseconds to repeat it for, and is answered with the microseconds for one call.
   */
  public static void main(String[] args) throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(Client.THREADS);
    try (Client client = Client.named(args[0], URI.create(args[1]))) {
      Worker.serve(
          order -> {
            Callable<Integer> loop = loop(client, Job.valueOf(order[0]), Long.parseLong(order[2]));
            long before = cpuTime();
            int calls = 0;
            for (Future<Integer> done :
                threads.invokeAll(Collections.nCopies(Integer.parseInt(order[1]), loop))) {
              calls += done.get();
            }
            return (cpuTime() - before) / 1e3 / calls;
          });
    } finally {
      threads.shutdownNow();
    }
  }

  private static Callable<Integer> loop(Client client, Job job, long millis) {
    long end = System.nanoTime() + millis * 1_000_000;
    return () -> {
      int calls = 0;
      do {
        job.run(client, calls++);
      } while (System.nanoTime() < end);
      return calls;
    };
  }

  private static long cpuTime() {
    return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime();
  }
}
