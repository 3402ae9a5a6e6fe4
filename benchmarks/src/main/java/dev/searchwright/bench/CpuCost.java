package dev.searchwright.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The CPU time that a client takes, which an engine would hide. The stub server runs in this
 * process, and each library in a {@link CpuWorker} of its own. They take turns.
 */
final class CpuCost {
  private static final List<Integer> THREADS = List.of(1, Client.THREADS);

  private static final List<String> CLIENTS =
      Stream.concat(Client.ALL.stream(), Stream.of(Client.BARE)).toList();

  private CpuCost() {}

  static void run() throws Exception {
    List<Worker> workers = new ArrayList<>();
    try (StubServer server = new StubServer()) {
      for (String library : CLIENTS) {
        workers.add(
            Worker.start(
                CpuWorker.class, ColdStart.classPath(library), library, server.uri().toString()));
      }
      Map<String, List<Timing.Measure>> rows = new LinkedHashMap<>();
      for (CpuWorker.Job job : CpuWorker.Job.values()) {
        for (int threads : THREADS) {
          String order = job + " " + threads + " " + (Timing.IS_TRIAL ? 50 : 500);
          rows.put(
              job.title + ", " + threads + (threads == 1 ? " thread" : " threads"),
              workers.stream().<Timing.Measure>map(worker -> () -> worker.ask(order)).toList());
        }
      }
      // Each JVM has done every job before any is timed.
      Timing.mediansOf(Timing.rounds(6), rows.values().stream().flatMap(List::stream).toList());
      Markdown.header(
          "CPU time for", CLIENTS, "of the faster official client's: Searchwright, HTTP alone");
      for (Map.Entry<String, List<Timing.Measure>> row : rows.entrySet()) {
        print(row.getKey(), Timing.mediansOf(Timing.rounds(7), row.getValue()));
      }
    } finally {
      workers.forEach(Worker::stop);
    }
  }

  private static void print(String title, List<Double> micros) {
    double official = Math.min(micros.get(1), micros.get(2));
    Markdown.row(
        title,
        Markdown.each("%,.0f µs", micros),
        String.format(
            Locale.ROOT, "%.2f, %.2f", micros.get(0) / official, micros.get(3) / official));
  }
}
