package dev.searchwright.bench;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** A JVM with one library, which answers each line of input with a figure. */
record Worker(Process process) {
  /** Starts a main class, whose first argument is the library. */
  static Worker start(Class<?> main, String classPath, String library, String argument)
      throws IOException {
    List<String> command = new ArrayList<>(List.of(Timing.tool("java"), "-Xms512m", "-Xmx512m"));
    command.addAll(List.of("-cp", classPath, main.getName(), library, argument));
    return new Worker(
        new ProcessBuilder(command)
            .redirectError(ProcessBuilder.Redirect.appendTo(new File("target/workers.txt")))
            .start());
  }

  /** What a worker does for the words of one order. */
  interface Answer {
    double to(String[] order) throws Exception;
  }

  /** In the worker's own process, answers each order until there are no more. */
  static void serve(Answer answer) throws Exception {
    BufferedReader orders =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = orders.readLine(); line != null; line = orders.readLine()) {
      System.out.println(answer.to(line.split(" ", -1)));
    }
  }

  double ask(String order) throws IOException {
    Writer orders = process.outputWriter();
    orders.write(order + "\n");
    orders.flush();
    String figure = process.inputReader().readLine();
    if (figure == null) {
      throw new IllegalStateException("A library failed: see target/workers.txt");
    }
    return Double.parseDouble(figure);
  }

  void stop() {
    process.destroy();
  }
}
