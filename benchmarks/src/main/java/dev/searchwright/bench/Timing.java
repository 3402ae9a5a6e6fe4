package dev.searchwright.bench;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Wall-clock timing, for what is too long or too cold for JMH. */
final class Timing {
  /** Whether this run only shows that each part works, and its figures mean nothing. */
  static final boolean IS_TRIAL = Boolean.getBoolean("bench.trial");

  private Timing() {}

  /** A piece of work to time. */
  interface Work {
    void run() throws Exception;
  }

  /** Something that gives one figure each time. */
  interface Measure {
    double take() throws Exception;
  }

  /** So many rounds, or one in a trial. */
  static int rounds(int usual) {
    return IS_TRIAL ? 1 : usual;
  }

  static double seconds(Work piece) throws Exception {
    long start = System.nanoTime();
    piece.run();
    return (System.nanoTime() - start) / 1e9;
  }

  /** The median seconds of each piece. */
  static List<Double> medians(int rounds, List<Work> pieces) throws Exception {
    return mediansOf(rounds, pieces.stream().<Measure>map(piece -> () -> seconds(piece)).toList());
  }

  /**
   * The median of each measure. They take turns, so that a slow spell is shared, and each round
   * starts with another.
   */
  static List<Double> mediansOf(int rounds, List<Measure> measures) throws Exception {
    double[][] figures = new double[measures.size()][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int turn = 0; turn < measures.size(); turn++) {
        int i = (round + turn) % measures.size();
        figures[i][round] = measures.get(i).take();
      }
    }
    return Arrays.stream(figures)
        .map(taken -> Arrays.stream(taken).sorted().toArray()[rounds / 2])
        .toList();
  }

  /** The path of a tool of this JDK. */
  static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  /** Runs a tool of this JDK to its end. */
  static void jdk(String tool, String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(tool(tool)));
    command.addAll(List.of(arguments));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(tool + " failed: " + output);
    }
  }

  /** The entries of this class path that match a pattern, so that a new JVM opens only its own. */
  static String classPath(String pattern) {
    Predicate<String> wanted = Pattern.compile(pattern).asPredicate();
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getProperty("java.class.path"))
        .filter(entry -> wanted.test(entry.replace(File.separatorChar, '/')))
        .collect(Collectors.joining(File.pathSeparator));
  }
}
