package dev.searchwright.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
      List<Timing.Measure> turns = new ArrayList<>();
      for (String library : CLIENTS) {
        workers.add(
            Worker.start(
                CpuWorker.class, ColdStart.classPath(library), library, server.uri().toString()));
      }
      for (CpuWorker.Job job : CpuWorker.Job.values()) {
        for (int threads : THREADS) {
          String order = job + " " + threads + " " + (Timing.IS_TRIAL ? 50 : 500);
          workers.forEach(worker -> turns.add(() -> worker.ask(order)));
        }
      }
      Timing.mediansOf(Timing.rounds(6), turns);
      print(Timing.mediansOf(Timing.rounds(7), turns));
    } finally {
      workers.forEach(Worker::stop);
    }
  }

  private static void print(List<Double> micros) {
    Markdown.header(
        "CPU time for", CLIENTS, "of the faster official client's: Searchwright, HTTP alone");
    int at = 0;
    for (CpuWorker.Job job : CpuWorker.Job.values()) {
      for (int threads : THREADS) {
        List<Double> row = micros.subList(at, at + CLIENTS.size());
        at += row.size();
        double official = Math.min(row.get(1), row.get(2));
        Markdown.row(
            job.title + ", " + threads + (threads == 1 ? " thread" : " threads"),
            Markdown.each("%,.0f µs", row),
            String.format(Locale.ROOT, "%.2f, %.2f", row.get(0) / official, row.get(3) / official));
      }
    }
  }
}
