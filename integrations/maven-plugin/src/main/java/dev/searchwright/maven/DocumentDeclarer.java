package dev.searchwright.maven;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.processor.model.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Declares what only the document has: its index, its id and the mapping's own parameters. */
final class DocumentDeclarer {
  /** These describe an index, not its documents, or no current engine takes them. */
  private static final List<String> NOT_COPIED = List.of("_meta", "_data_stream_timestamp", "_all");

  private final MappedField document;
  private final Samples samples;
  private final Request request;
  private final Notes notes;

  DocumentDeclarer(MappedField document, Samples samples, Request request, Notes notes) {
    this.document = document;
    this.samples = samples;
    this.request = request;
    this.notes = notes;
  }

  /**
   * The source file.
   *
   * @param index an index, alias or pattern; empty if none is known
   * @param mapped the fields at the top of the mapping, also those that were not picked
   */
  String source(String index, Set<String> mapped, boolean hasSettings) {
    Set<String> members = new TreeSet<>(mapped);
    members.addAll(samples.unmapped(""));

    Inferences inferences =
        new Inferences(document, samples, request.fields(), request.lists(), notes);
    Outline outline = new Outline(document, members, inferences::misfit);
    boolean autoMapped = AutoMapping.describes(document);
    Parameters parameters = new Parameters(document);
    String dynamic = parameters.take("dynamic").asText("true");

    Annotation annotation = Annotation.of(Document.class).text("index", indexName(index));
    annotation =
        ObjectDeclarer.withDynamic(annotation, dynamic, "strict", parameters)
            .text("settings", hasSettings ? request.settingsResource() : "");
    annotation = autoMapped ? annotation.with("autoMapped", true) : annotation;
    annotation =
        annotation
            .json("dynamicTemplates", parameters.take("dynamic_templates"))
            .json("parameters", copied(parameters));

    JavaType.Declared root =
        new ObjectDeclarer(
                outline, inferences, new ValueDeclarer(outline, samples, notes), autoMapped, notes)
            .record(document, request.simpleName(), dynamic);
    List<JavaType.Component> components = withId(root.components(), outline.names(document));
    inferences.report();
    String comment =
        (request.fields().isEmpty() ? "A document" : "A part of a document")
            + " of {@code "
            + (index.isEmpty() ? request.dashedName() : index).replaceAll("[{}]", "")
            + "}.";
    // A member that a document lacks stays out when it is saved again.
    Annotation withoutNulls =
        Annotation.of(JsonInclude.class).with("value", JsonInclude.Include.NON_NULL);
    return SourceWriter.write(
        request.packageName(),
        comment,
        withoutNulls,
        new JavaType.Declared(
            root.name(),
            Stream.concat(Stream.of(annotation), root.annotations().stream()).toList(),
            components));
  }

  private ObjectNode copied(Parameters parameters) {
    for (String name : NOT_COPIED) {
      if (!parameters.take(name).isMissingNode()) {
        notes.infer("The mapping's " + name + " is not copied, as it has no bearing on the class");
      }
    }
    Trees.members(parameters.rest().path("runtime"))
        .keySet()
        .forEach(
            name ->
                notes.warn(name, "it is a runtime field, which is mapped but has no descriptor"));
    JsonNode source = parameters.rest().path("_source");
    if (!source.path("enabled").asBoolean(true)
        || source.has("includes")
        || source.has("excludes")) {
      notes.warn(
          "The index does not store whole documents, so none can be read back whole: its _source is "
              + source);
    }
    return parameters.rest();
  }

  /** The id comes first, whether it is a field or lives in {@code _id} alone. */
  private List<JavaType.Component> withId(List<JavaType.Component> declared, JavaNames names) {
    List<JavaType.Component> components = new ArrayList<>(declared);
    Predicate<JavaType.Component> isId =
        component -> component.annotations().contains(Annotation.of(Id.class));
    components.sort(Comparator.comparing(component -> !isId.test(component)));
    if (components.stream().anyMatch(isId)) {
      notes.infer(
          "The id is "
              + samples.id().orElseThrow()
              + ", which equals _id in each sampled document");
    } else if (request.fields().isEmpty()) {
      String name = names.spare("id", "documentId");
      notes.infer(
          "The id is taken to live in _id alone, and is read into "
              + name
              + (samples.count() == 0 ? "" : ", as no field equals it in each sampled document"));
      components.add(
          0,
          new JavaType.Component(
              List.of(Annotation.of(Id.class).with("inSource", false)),
              JavaType.of(String.class),
              name,
              ""));
    }
    if (!request.fields().isEmpty()) {
      notes.warn(
          "The class has only the fields that were picked. Change documents with update, as saving one would drop its other fields");
    }
    return components;
  }

  /** A class names one index or alias, so a pattern gives only its stem. */
  private String indexName(String index) {
    String stem =
        index
            .split(",", -1)[0]
            .toLowerCase(Locale.ROOT)
            .replaceAll("[-_.]*[*\\\\/?\"<>| #:\\p{Cntrl}]+[-_.]*", "-")
            .replaceAll("^[-_+]+", "");
    if (stem.equals(index) && !index.isEmpty()) {
      return index;
    }
    String name =
        stem.replaceAll("[-.]+$", "").isEmpty()
            ? request.dashedName()
            : stem.replaceAll("[-.]+$", "");
    if (index.isEmpty()) {
      notes.infer(
          "The file names no index, so the class has "
              + name
              + ". Give another with -Dsearchwright.index");
    } else {
      notes.warn(
          "A class names one index or alias, and this one has "
              + name
              + ". Search and verify "
              + index
              + " with "
              + Names.constant(request.simpleName())
              + ".index(\""
              + index
              + "\")");
    }
    return name;
  }
}
