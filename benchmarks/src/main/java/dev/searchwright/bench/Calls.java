package dev.searchwright.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.util.ListStatistics;
import org.openjdk.jmh.util.Statistics;

/**
 * Runs {@link CallBenchmark} and prints its table. A shared machine has slow spells of many
 * seconds, so the libraries take turns, and the figure is the median of all iterations.
 */
final class Calls {
  private static final int ROUNDS = 3;
  private static final String AGAINST = "against the faster official client";

  private Calls() {}

  /** One library's iterations of one piece of work, over all rounds. */
  private record Sample(Statistics micros, Statistics bytes) {
    static Sample of(List<RunResult> rounds, String work, String library) {
      ListStatistics micros = new ListStatistics();
      ListStatistics bytes = new ListStatistics();
      rounds.stream()
          .filter(
              run ->
                  run.getParams().getBenchmark().endsWith(work)
                      && run.getParams().getParam("library").equals(library))
          .flatMap(run -> run.getAggregatedResult().getIterationResults().stream())
          .forEach(
              iteration -> {
                micros.addValue(iteration.getPrimaryResult().getScore());
                bytes.addValue(
                    Objects.requireNonNull(
                            iteration.getSecondaryResults().get("gc.alloc.rate.norm"))
                        .getScore());
              });
      return new Sample(micros, bytes);
    }

    double time() {
      return micros.getPercentile(50);
    }

    double kilobytes() {
      return bytes.getPercentile(50) / 1000;
    }

    @Override
    public String toString() {
      return String.format(
          Locale.ROOT,
          time() < 10 ? "%.2f µs (%.2f to %.2f), %.1f kB" : "%.0f µs (%.0f to %.0f), %.1f kB",
          time(),
          micros.getPercentile(25),
          micros.getPercentile(75),
          kilobytes());
    }
  }

  static void run() throws RunnerException {
    List<RunResult> rounds = new ArrayList<>();
    for (int round = 0; round < Timing.rounds(ROUNDS); round++) {
      rounds.addAll(new Runner(options()).run());
    }
    Markdown.header("work", Contender.ALL, AGAINST);
    printRow(rounds, "build and write a request", "writeRequest");
    printRow(rounds, "read 100 hits (" + Replies.hits().length / 1000 + " kB)", "readHits");
    printRow(
        rounds,
        "read 100 x 10 buckets (" + Replies.buckets().length / 1000 + " kB)",
        "readBuckets");
  }

  private static Options options() {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(CallBenchmark.class.getName())
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .output("target/jmh.txt");
    if (Timing.IS_TRIAL) {
      options.forks(0).warmupIterations(0).measurementIterations(1);
    }
    return options.build();
  }

  /** A row starts with Searchwright and the two official clients. */
  private static void printRow(List<RunResult> rounds, String title, String work) {
    List<Sample> row =
        Contender.ALL.stream().map(library -> Sample.of(rounds, work, library)).toList();
    Sample faster = row.get(1).time() < row.get(2).time() ? row.get(1) : row.get(2);
    Markdown.row(
        title,
        row.stream().map(Sample::toString).toList(),
        String.format(
            Locale.ROOT,
            "%.2f times as fast, %.2f of the allocation",
            faster.time() / row.get(0).time(),
            row.get(0).kilobytes() / faster.kilobytes()));
  }
}
