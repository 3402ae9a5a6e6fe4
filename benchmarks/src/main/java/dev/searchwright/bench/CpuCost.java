package dev.searchwright.bench;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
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
    List<Process> workers = new ArrayList<>();
    try (StubServer server = new StubServer()) {
      List<Timing.Measure> turns = new ArrayList<>();
      for (String library : CLIENTS) {
        workers.add(start(library, server.uri()));
      }
      for (CpuWorker.Job job : CpuWorker.Job.values()) {
        for (int threads : THREADS) {
          workers.forEach(worker -> turns.add(() -> ask(worker, job, threads)));
        }
      }
      Timing.mediansOf(Timing.rounds(6), turns);
      print(Timing.mediansOf(Timing.rounds(7), turns));
    } finally {
      workers.forEach(Process::destroy);
    }
  }

  private static Process start(String library, URI server) throws IOException {
    return new ProcessBuilder(
            Timing.tool("java"),
            "-Xms512m",
            "-Xmx512m",
            "-cp",
            ColdStart.classPath(library),
            CpuWorker.class.getName(),
            library,
            server.toString())
        .redirectError(ProcessBuilder.Redirect.appendTo(new File("target/cpu.txt")))
        .start();
  }

  private static double ask(Process worker, CpuWorker.Job job, int threads) throws IOException {
    Writer orders = worker.outputWriter();
    orders.write(job + " " + threads + " " + (Timing.IS_TRIAL ? 50 : 500) + "\n");
    orders.flush();
    BufferedReader answers = worker.inputReader();
    String micros = answers.readLine();
    if (micros == null) {
      throw new IllegalStateException("A client failed: see target/cpu.txt");
    }
    return Double.parseDouble(micros);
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
