package dev.searchwright.it.client;

import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.client.SearchClient;
import dev.searchwright.fixtures.client.Note;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.host.Commands;
import dev.searchwright.it.host.Jdk;
import dev.searchwright.search.Index;
import java.net.URI;
import java.util.Iterator;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Loads a million documents and streams them back, in a JVM with 64 MiB of heap. Its name keeps it
 * out of {@code mvn verify}: run it with {@code -Dtest=MillionDocuments}.
 */
final class MillionDocuments {
  private static final int COUNT = 1_000_000;

  @EngineTest
  void fitInASmallHeap(Engine engine) {
    String index = Fixtures.sharded(engine, NOTE.index(engine.newIndexName("million"))).indexName();
    ProcessBuilder child =
        new ProcessBuilder(
            Jdk.running().tool("java").toString(),
            "-Xmx64m",
            "-cp",
            System.getProperty("java.class.path"),
            MillionDocuments.class.getName(),
            engine.uri().toString(),
            index);

    String output = Commands.run(child).assertSuccess().output();

    System.out.println(engine.kind() + ": " + output.strip());
    assertThat(output).contains("wrote 1000000", "streamed 1000000");
  }

  private static Note note(int number) {
    return Note.of(
        "n" + number,
        number,
        "The text of note "
            + number
            + ", which makes its JSON about 250 bytes long, as a short log line is");
  }

  public static void main(String[] arguments) {
    Index<Note> notes = NOTE.index(arguments[1]);
    try (SearchClient client = SearchClient.connect(URI.create(arguments[0]))) {
      long start = System.nanoTime();
      long written = client.bulk(notes, IntStream.range(0, COUNT).mapToObj(MillionDocuments::note));
      client.refresh(notes);
      long loaded = System.nanoTime();
      int streamed = 0;
      try (Stream<Note> all = client.stream(notes.search().sort(NOTE.rank.asc()))) {
        for (Iterator<Note> each = all.iterator(); each.hasNext(); streamed++) {
          assertThat(each.next()).isEqualTo(note(streamed));
        }
      }
      System.out.printf(
          Locale.ROOT,
          "wrote %d in %.0f s, streamed %d in %.0f s, with a heap of at most %d MiB%n",
          written,
          (loaded - start) / 1e9,
          streamed,
          (System.nanoTime() - loaded) / 1e9,
          Runtime.getRuntime().maxMemory() >> 20);
    }
  }
}
