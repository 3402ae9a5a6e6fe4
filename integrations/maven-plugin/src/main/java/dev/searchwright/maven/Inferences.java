package dev.searchwright.maven;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Decides what a mapping leaves open: lists, the id, and members that it does not name. */
final class Inferences {
  private final MappedField document;
  private final Samples samples;
  private final PathPatterns fields;
  private final PathPatterns lists;
  private final Notes notes;
  private final SortedSet<String> foundLists = new TreeSet<>();
  private final List<String> templatePaths;

  Inferences(
      MappedField document, Samples samples, PathPatterns fields, PathPatterns lists, Notes notes) {
    this.document = document;
    this.samples = samples;
    this.fields = fields;
    this.lists = lists;
    this.notes = notes;
    this.templatePaths =
        document.parameters().path("dynamic_templates").findValues("path_match").stream()
            .flatMap(paths -> Trees.texts(paths).stream())
            .toList();
  }

  boolean isId(MappedField field) {
    return samples.id().filter(field.path()::equals).isPresent()
        && !field.isOff("index")
        && !lists.matches(field.path());
  }

  boolean isList(MappedField field) {
    if (field.type().endsWith("_vector")) {
      return false;
    }
    boolean isList = field.isNested() || mayBeList(field);
    if (isList) {
      foundLists.add(field.path());
    }
    return isList;
  }

  /** Whether a null must be written, as documents have some and the index gives them a value. */
  boolean needsNull(MappedField field) {
    return field.parameters().has("null_value") && samples.hasNull(field.path());
  }

  /** Why a number's own Java type would change what is stored, and not fail. */
  Optional<String> misfit(MappedField field) {
    if (field.type().matches("rank_features?|sparse_vector") && repeats(field)) {
      return Optional.of("it is a list, or lies in one that is not nested");
    }
    if (field.type().equals("keyword") && !samples.values(field.path()).isEmpty()) {
      notes.infer(
          field.path() + " is a String, so its numbers and booleans are saved again as text");
    }
    boolean isWhole = field.type().matches("byte|short|integer|(unsigned_)?long");
    if (!isWhole && !field.type().matches(".*float|double")) {
      return Optional.empty();
    }
    List<Optional<BigDecimal>> numbers =
        samples.values(field.path()).stream()
            .filter(value -> !value.isTextual() || !value.asText().isEmpty())
            .map(Fractions::number)
            .toList();
    if (numbers.contains(Optional.empty())) {
      notes.warn(
          field.path(),
          "some documents hold a value that is no number, and reading those will fail. Mend them, or give the property a type of your own");
    }
    return isWhole
            && numbers.stream()
                .flatMap(Optional::stream)
                .anyMatch(number -> number.stripTrailingZeros().scale() > 0)
        ? Optional.of("documents hold fractions, which the type " + field.type() + " cuts off")
        : Optional.empty();
  }

  /** Whether an object is likely to hold members besides those that are mapped. */
  boolean holdsOthers(MappedField object, String dynamic) {
    String path = object.path();
    if (dynamic.equals("strict") || !Selection.isWhole(fields, path)) {
      return false;
    }
    Set<String> unmapped = samples.unmapped(path);
    if (!unmapped.isEmpty()) {
      notes.infer(
          (path.isEmpty() ? "The document" : path)
              + " keeps members that are stored but not mapped in a map, such as "
              + unmapped.iterator().next());
      return true;
    }
    // Nothing but the documents could tell what lies where the engine maps nothing.
    return !dynamic.equals("true")
        || object.children().isEmpty()
        || object.children().entrySet().stream()
            .anyMatch(
                child -> Outline.nameProblem(child.getValue(), child.getKey(), object).isPresent())
        || (!path.isEmpty() && object.parameters().has("dynamic"))
        || (document.parameters().has("dynamic_templates") && (path.isEmpty() || object.isNested()))
        || templatePaths.stream().anyMatch(pattern -> isNearest(object, pattern));
  }

  /** Whether a template's paths leave the mapped fields at this object. */
  /** Whether a document or nested element may have several values for a field. */
  private boolean repeats(MappedField field) {
    List<MappedField> way =
        document.all().filter(step -> (field.path() + ".").startsWith(step.path() + ".")).toList();
    boolean repeats = false;
    for (MappedField step : way) {
      repeats = !step.isNested() && (repeats || mayBeList(step));
    }
    return repeats;
  }

  private boolean mayBeList(MappedField field) {
    // That parameter says how arrays are kept, so it is set only where there are some.
    return samples.isList(field.path())
        || lists.matches(field.path())
        || field.parameters().has("synthetic_source_keep");
  }

  private static boolean isNearest(MappedField object, String pattern) {
    String start = object.path() + ".";
    return pattern.startsWith(start)
        && !object.children().containsKey(pattern.substring(start.length()).split("\\.", -1)[0]);
  }

  /** Says what was sampled, and what follows from it. Call it once all is declared. */
  void report() {
    if (!foundLists.isEmpty()) {
      notes.infer("Lists: " + String.join(", ", foundLists));
    }
    String fix = " Name those that are lists with -Dsearchwright.lists";
    if (samples.count() == 0) {
      notes.warn(
          "No documents were sampled, so "
              + (foundLists.isEmpty() ? "each field" : "each other field")
              + " is taken to hold one value."
              + fix);
      return;
    }
    List<String> unseen = unseen(document).toList();
    if (!unseen.isEmpty()) {
      notes.infer(
          "No sampled document has a value for "
              + String.join(", ", unseen.subList(0, Math.min(unseen.size(), 20)))
              + (unseen.size() > 20 ? " and " + (unseen.size() - 20) + " more." : ".")
              + fix);
    }
    if (samples.isRouted()) {
      notes.warn(
          "Documents have a routing of their own. Pass Hit.routing() when you get, save or delete one");
    }
  }

  private Stream<String> unseen(MappedField object) {
    return object.children().values().stream()
        .filter(field -> !field.type().equals("alias") && !foundLists.contains(field.path()))
        .flatMap(
            field ->
                !samples.hasValue(field.path())
                    ? Stream.of(field.path())
                    : field.isObject() && !field.isOff("enabled") ? unseen(field) : Stream.empty());
  }
}
