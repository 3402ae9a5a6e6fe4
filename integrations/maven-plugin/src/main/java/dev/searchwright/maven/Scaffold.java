package dev.searchwright.maven;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.searchwright.client.SearchClient;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A document class and its settings, as text.
 *
 * @param settings the settings resource, or empty if the mapping needs none
 */
record Scaffold(String source, String settings, Notes notes) {
  static Scaffold ofFile(Path file, String index, Request request) {
    Notes notes = new Notes();
    MappingFile read = new MappingFile(file, notes);
    return of(index.isEmpty() ? read.indexName() : index, read.definitions(), null, request, notes);
  }

  static Scaffold ofIndex(SearchClient client, String index, Request request) {
    Notes notes = new Notes();
    Cluster cluster = new Cluster(client, index);
    return of(index, cluster.definitions(notes), cluster, request, notes);
  }

  private static Scaffold of(
      String index,
      List<Definition> definitions,
      @Nullable Cluster cluster,
      Request request,
      Notes notes) {
    SortedMap<String, MappedField> byIndex = new TreeMap<>();
    definitions.forEach(
        definition -> byIndex.put(definition.name(), MappingParser.parse(definition, notes)));
    request.fields().check(List.copyOf(byIndex.values()));
    request.lists().check(List.copyOf(byIndex.values()));
    MappedField whole = Merge.of(byIndex, new Notes());
    byIndex.replaceAll((name, mapping) -> Selection.of(mapping, request.fields(), notes));
    MappedField document = Merge.of(byIndex, notes);

    Samples samples = new Samples(whole);
    if (cluster != null) {
      long window =
          definitions.stream()
              .mapToLong(definition -> definition.number("index.max_result_window", 10_000))
              .min()
              .orElseThrow();
      new Sampler(cluster, samples).run(document, Math.min(window, request.samples()), notes);
      notes.infer(
          "Sampled "
              + samples.count()
              + (samples.count() == 1 ? " document of " : " documents of ")
              + index);
    }
    ObjectNode settings = IndexSettings.neededBy(document, definitions, notes);
    String source =
        new DocumentDeclarer(document, samples, request, notes)
            .source(index, whole.children().keySet(), !settings.isEmpty());
    return new Scaffold(source, settings.isEmpty() ? "" : Trees.layOut(settings, 80) + "\n", notes);
  }

  /** The source with escapes for all that is not ASCII, which any compiler reads alike. */
  String asciiSource() {
    StringBuilder ascii = new StringBuilder();
    source
        .chars()
        .forEach(
            c ->
                ascii.append(
                    c < 127 ? Character.toString(c) : String.format(Locale.ROOT, "\\u%04x", c)));
    return ascii.toString();
  }
}
