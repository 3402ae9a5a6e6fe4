package dev.searchwright.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.util.ListStatistics;

/**
 * Compares the libraries in turns of a twentieth of a second. JMH gives each one many seconds, in
 * which a shared machine can change its speed by more than the libraries differ.
 */
final class Turns {
  private static final int WARM_UP_ROUNDS = 16;
  private static final int ROUNDS = 101;

  private Turns() {}

  static void run() throws Exception {
    Markdown.header("in short turns", Client.ALL, "times as fast as the faster official client");
    String ours = Contender.SEARCHWRIGHT;
    compare("build and write a request", TurnWorker.Job.WRITE, ours, Tuning.NONE);
    compare("read 100 x 10 buckets", TurnWorker.Job.BUCKETS, ours, Tuning.NONE);
    compare("read 100 hits", TurnWorker.Job.HITS, ours, Tuning.NONE);
    compare("the same, bound by Jackson", TurnWorker.Job.HITS, Contender.WITH_MAPPER, Tuning.NONE);
    String tuned = "read 100 hits, their Jackson with ";
    compare(tuned + "its fast parsers of numbers", TurnWorker.Job.HITS, ours, Tuning.NUMBERS);
    compare(tuned + "Searchwright's parser of dates too", TurnWorker.Job.HITS, ours, Tuning.DATES);
  }

  private static void compare(String title, TurnWorker.Job job, String ours, Tuning tuning)
      throws Exception {
    List<Worker> workers = new ArrayList<>();
    try {
      for (String library : List.of(ours, Contender.ELASTICSEARCH, Contender.OPENSEARCH)) {
        workers.add(
            Worker.start(
                TurnWorker.class, System.getProperty("java.class.path"), library, tuning.name()));
      }
      rounds(workers, job + " 250", WARM_UP_ROUNDS);
      print(title, rounds(workers, job + " 50", ROUNDS));
    } finally {
      workers.forEach(Worker::stop);
    }
  }

  private static List<List<Double>> rounds(List<Worker> workers, String order, int count)
      throws Exception {
    List<List<Double>> rounds = new ArrayList<>();
    while (rounds.size() < Timing.rounds(count)) {
      List<Double> round = new ArrayList<>();
      for (Worker worker : workers) {
        round.add(worker.ask(order));
      }
      rounds.add(round);
    }
    return rounds;
  }

  /** Each ratio is taken within one round, against the client with the lower median. */
  private static void print(String title, List<List<Double>> rounds) {
    List<Double> medians =
        List.of(0, 1, 2).stream()
            .map(at -> over(rounds, round -> round.get(at)).getPercentile(50))
            .toList();
    int faster = medians.get(1) < medians.get(2) ? 1 : 2;
    ListStatistics ratios = over(rounds, round -> round.get(faster) / round.get(0));
    Markdown.row(
        title,
        Markdown.each(medians.get(0) < 10 ? "%.2f µs" : "%,.0f µs", medians),
        String.format(
            Locale.ROOT,
            "%.2f (%.2f to %.2f)",
            ratios.getPercentile(50),
            ratios.getPercentile(25),
            ratios.getPercentile(75)));
  }

  private static ListStatistics over(
      List<List<Double>> rounds, ToDoubleFunction<List<Double>> figure) {
    return new ListStatistics(rounds.stream().mapToDouble(figure).toArray());
  }
}
