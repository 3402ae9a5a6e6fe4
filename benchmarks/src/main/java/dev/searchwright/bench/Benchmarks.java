package dev.searchwright.bench;

import java.util.Locale;

/** Checks that the contenders do the same work, then measures the parts named and prints tables. */
public final class Benchmarks {
  private Benchmarks() {}

  /** Takes the parts, joined by commas. */
  public static void main(String[] args) throws Exception {
    Equivalence.require();
    System.out.printf(
        Locale.ROOT,
        "%s %s, %d cores%n",
        System.getProperty("java.vm.name"),
        Runtime.version(),
        Runtime.getRuntime().availableProcessors());
    for (String part : args[0].split(",", -1)) {
      switch (part) {
        case "calls" -> Calls.run();
        case "turns" -> Turns.run();
        case "growth" -> Growth.run();
        case "start" -> ColdStart.run();
        case "cpu" -> CpuCost.run();
        case "engine" -> EngineWork.run();
        case "build" -> BuildCost.run();
        default ->
            throw new IllegalArgumentException(
                part + " is not one of calls, turns, growth, start, cpu, engine and build");
      }
    }
  }
}
