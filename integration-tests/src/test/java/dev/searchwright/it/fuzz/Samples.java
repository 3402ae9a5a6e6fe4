package dev.searchwright.it.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Inputs that the fuzzers start from. As a program, it writes them to a folder for each fuzzer. */
public final class Samples {
  static final Map<Class<?>, List<String>> OF =
      Map.of(
          CursorFuzzer.class, List.of("[1,\"a\"]", "[-1.5e3,null]"),
          ReplyFuzzer.class,
              List.of(
                  ReplyFuzzer.SAMPLE,
                  "{\"error\":{\"type\":\"t\",\"reason\":\"r\",\"root_cause\":[{\"caused_by\":\"c\"}]},\"status\":400}"),
          DateFuzzer.class,
              List.of(
                  "2024-03-04T05:06:07.123456789+01:00",
                  "1709528767.5",
                  "1e9",
                  "04.03.2024",
                  "2024-03-04T05:06Z[Europe/Berlin]",
                  "05:06:07",
                  "{\"gte\":\"2024-03-04||+1d/d\",\"lt\":17e11}",
                  "[[null,5]]"),
          AddressFuzzer.class,
              List.of(
                  "10.0.0.1",
                  "::ffff:1.2.3.4",
                  "fe80::1%eth0",
                  "10.0.0.0/8",
                  "2001:db8::/32",
                  "{\"gte\":\"::1\",\"lt\":\"::9\"}"),
          ShapeFuzzer.class,
              List.of(
                  "1.5,2.5,3",
                  "[2.5,1.5]",
                  "POINT (2.5 1.5)",
                  "u33dc0",
                  "{\"lat\":1,\"lon\":\"2\"}",
                  "{\"type\":\"Point\",\"coordinates\":[2,1]}"));

  private Samples() {}

  /** Takes the folder to write into. */
  public static void main(String[] args) throws IOException {
    for (Map.Entry<Class<?>, List<String>> samples : OF.entrySet()) {
      Path folder = Files.createDirectories(Path.of(args[0], samples.getKey().getSimpleName()));
      for (int i = 0; i < samples.getValue().size(); i++) {
        Files.writeString(folder.resolve("sample-" + i), samples.getValue().get(i));
      }
    }
  }
}
