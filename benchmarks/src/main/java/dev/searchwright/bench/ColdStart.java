package dev.searchwright.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A new JVM that writes its first request and reads its first reply. */
public final class ColdStart implements Contender.Sink {
  private static final String SHARED = "benchmarks/target|com/fasterxml/jackson/(core|datatype)/";
  private static final String JSONP = "|jakarta/json|parsson";
  private static final Map<String, String> OWN_JARS =
      Map.of(
          Contender.SEARCHWRIGHT,
          "|runtime/(\\w+/)?target",
          Contender.ELASTICSEARCH,
          "|/elasticsearch-java/" + JSONP,
          Contender.OPENSEARCH,
          "|/opensearch-java/|yasson|commons-logging" + JSONP,
          Contender.BY_HAND,
          "");

  private int hits;

  private ColdStart() {}

  static void run() throws Exception {
    Path reply = Files.write(Path.of("target", "hits.json"), Replies.hits());
    List<Timing.Work> starts = new ArrayList<>();
    for (String library : Contender.ALL) {
      String classPath = Timing.classPath(SHARED + OWN_JARS.get(library));
      starts.add(
          () ->
              Timing.jdk(
                  "java", "-cp", classPath, ColdStart.class.getName(), library, reply.toString()));
    }
    List<Double> seconds = Timing.medians(21, starts);
    Markdown.header("work", Contender.ALL, "against the faster official client");
    Markdown.row(
        "new JVM",
        Markdown.each("%.2f s", seconds),
        String.format(
            Locale.ROOT,
            "%.2f times as fast",
            Math.min(seconds.get(1), seconds.get(2)) / seconds.get(0)));
  }

  /** What is timed. It takes the library's name and the file with the reply. */
  public static void main(String[] args) throws IOException {
    Contender contender = Contender.named(args[0]);
    ColdStart sink = new ColdStart();
    byte[] request = contender.write(new Input("laptop", List.of("a", "b", "c"), 1, 2, 10));
    contender.readHits(Files.readAllBytes(Path.of(args[1])), sink);
    System.exit(request.length > 0 && sink.hits == 100 ? 0 : 1);
  }

  @Override
  public void hit(String id, double score, Item item) {
    hits++;
  }

  @Override
  public void bucket(String brand, String tag, long count, double average) {
    throw new IllegalStateException("The reply has no buckets");
  }
}
