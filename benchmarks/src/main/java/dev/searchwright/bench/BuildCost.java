package dev.searchwright.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The whole time that javac takes for documents of 30 fields, with each processor and with none.
 * The property {@code bench.documents} lists how many documents to compile, joined by commas.
 */
final class BuildCost {
  private static final List<String> TYPES =
      List.of("String", "int", "long", "double", "boolean", "java.time.Instant");
  private static final String QUERYDSL = "querydsl|mysema|javax/inject|classgraph";

  private BuildCost() {}

  static void run() throws Exception {
    String libraries =
        Timing.classPath(
            "(annotations|runtime/core)/target|jspecify|com/fasterxml/jackson/core/|" + QUERYDSL);
    String querydsl = Timing.classPath(QUERYDSL);
    String ours =
        Timing.classPath(
            "(annotations|processor)/target|javapoet|fasterxml/jackson/core/jackson-core");
    Markdown.header(
        "documents",
        List.of("no processor", "Querydsl", "Searchwright", "without the builders"),
        "against Querydsl: all, without the builders");
    List<List<String>> contenders =
        List.of(
            List.of("-proc:none"),
            List.of(
                "-processorpath",
                querydsl,
                "-processor",
                "com.querydsl.apt.QuerydslAnnotationProcessor"),
            List.of("-processorpath", ours),
            List.of("-processorpath", ours, "-Asearchwright.builders=false"));
    for (String size : System.getProperty("bench.documents", "100").split(",", -1)) {
      int documents = Integer.parseInt(size.strip());
      Path sources = writeSources(documents);
      List<Double> seconds =
          Timing.medians(
              Timing.rounds(documents > 500 ? 1 : documents > 100 ? 5 : 9),
              contenders.stream()
                  .<Timing.Work>map(options -> () -> compile(sources, libraries, options))
                  .toList());
      List<Double> ratios = seconds.stream().skip(2).map(time -> time / seconds.get(1)).toList();
      Markdown.row(
          Integer.toString(documents),
          Markdown.each("%.1f s", seconds),
          String.join(", ", Markdown.each("%.2f", ratios)));
    }
  }

  /** Returns the file that lists them. Each class has both processors' annotations. */
  private static Path writeSources(int documents) throws IOException {
    Path folder = Files.createDirectories(Path.of("target", "build-cost"));
    List<String> files = new ArrayList<>();
    for (int n = 0; n < documents; n++) {
      StringBuilder source =
          new StringBuilder("package docs;\n@com.querydsl.core.annotations.QueryEntity\n");
      source.append(
          "@dev.searchwright.annotation.Document(index = \"docs\")\npublic class Doc" + n + " {\n");
      for (int field = 0; field < 30; field++) {
        String type = TYPES.get(field % TYPES.size());
        source.append(field % 12 == 0 ? "@dev.searchwright.annotation.Text " : "");
        source.append(
            """
            private TYPE fieldN;
            public TYPE getFieldN() { return fieldN; }
            public void setFieldN(TYPE value) { fieldN = value; }
            """
                .replace("TYPE", type)
                .replace("N", Integer.toString(field)));
      }
      files.add(Files.writeString(folder.resolve("Doc" + n + ".java"), source + "}\n").toString());
    }
    return Files.write(folder.resolve("sources.txt"), files);
  }

  /** Compiles into a new folder, in a new JVM. */
  private static void compile(Path sources, String libraries, List<String> processing)
      throws IOException, InterruptedException {
    Path out = Files.createTempDirectory(sources.getParent(), "out");
    Stream<String> common = Stream.of("-cp", libraries, "-d", out.toString(), "@" + sources);
    Timing.jdk("javac", Stream.concat(processing.stream(), common).toArray(String[]::new));
  }
}
