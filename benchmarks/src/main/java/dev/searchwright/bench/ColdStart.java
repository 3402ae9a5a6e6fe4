package dev.searchwright.bench;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A new JVM that writes its first request and reads its first reply, without HTTP and with it. */
public final class ColdStart implements Contender.Sink {
  private static final String SHARED = "benchmarks/target|com/fasterxml/jackson/(core|datatype)/";
  private static final String OURS = "|runtime/(\\w+/)?target";
  private static final String OFFICIAL = "|jakarta/json|parsson|commons-logging";
  private static final String HTTP = "|httpcomponents/(client|core)5/|/slf4j-api/";
  private static final Map<String, String> OWN_JARS =
      Map.of(
          Contender.SEARCHWRIGHT,
          OURS,
          Contender.WITH_MAPPER,
          OURS,
          Client.BARE,
          OURS,
          Contender.ELASTICSEARCH,
          "|co/elastic/clients/|io/opentelemetry/" + OFFICIAL + HTTP,
          Contender.OPENSEARCH,
          "|/opensearch-java/|yasson" + OFFICIAL + HTTP,
          Contender.BY_HAND,
          "");

  private int hits;

  private ColdStart() {}

  /** The jars that a library needs, and no others. */
  static String classPath(String library) {
    return Timing.classPath(SHARED + OWN_JARS.get(library));
  }

  static void run() throws Exception {
    Path reply = Files.write(Path.of("target", "hits.json"), Replies.hits());
    Markdown.header("new JVM", Contender.ALL, "against the faster official client");
    compare("first request written and reply read", Contender.ALL, reply.toString());
    compare(
        "the same, bound by Jackson",
        List.of(Contender.WITH_MAPPER, Contender.ELASTICSEARCH, Contender.OPENSEARCH),
        reply.toString());
    try (StubServer server = new StubServer()) {
      compare("first search over HTTP", Client.ALL, server.uri().toString());
    }
  }

  private static void compare(String title, List<String> libraries, String source)
      throws Exception {
    List<Timing.Work> starts = new ArrayList<>();
    for (String library : libraries) {
      String jars = classPath(library);
      starts.add(() -> Timing.jdk("java", "-cp", jars, ColdStart.class.getName(), library, source));
    }
    List<Double> seconds = Timing.medians(Timing.rounds(11), starts);
    List<String> cells = new ArrayList<>(Markdown.each("%.2f s", seconds));
    cells.addAll(Collections.nCopies(Contender.ALL.size() - cells.size(), ""));
    Markdown.row(
        title,
        cells,
        String.format(
            Locale.ROOT,
            "%.2f times as fast",
            Math.min(seconds.get(1), seconds.get(2)) / seconds.get(0)));
  }

  /** What is timed. It takes the library's name, and a server's URI or the file with the reply. */
  public static void main(String[] args) throws IOException {
    Input input = new Input("laptop", List.of("a", "b", "c"), 1, 2, 100);
    if (args[1].startsWith("http:")) {
      int found = Client.named(args[0], URI.create(args[1])).search(input).size();
      Runtime.getRuntime().halt(found == 100 ? 0 : 1);
    }
    Contender contender = Contender.named(args[0]);
    ColdStart sink = new ColdStart();
    byte[] request = contender.write(input);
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
