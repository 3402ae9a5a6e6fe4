package dev.searchwright.maven;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Cuts a mapping down to the fields that were asked for, and those that they refer to. */
final class Selection {
  private final PathPatterns wanted;
  private final Set<String> referred = new HashSet<>();

  private Selection(PathPatterns wanted) {
    this.wanted = wanted;
  }

  static MappedField of(MappedField document, PathPatterns wanted, Notes notes) {
    if (wanted.isEmpty()) {
      return document;
    }
    Selection selection = new Selection(wanted);
    MappedField part = selection.cut(document);
    while (selection.addReferences(part, notes)) {
      part = selection.cut(document);
    }
    return part;
  }

  /** Whether an object is chosen with all that it may hold. */
  static boolean isWhole(PathPatterns wanted, String path) {
    if (wanted.isEmpty() || wanted.matches(path) || wanted.matches(MappedField.join(path, "*"))) {
      return true;
    }
    return path.contains(".") && isWhole(wanted, path.substring(0, path.lastIndexOf('.')));
  }

  private MappedField cut(MappedField object) {
    SortedMap<String, MappedField> kept = new TreeMap<>();
    object
        .children()
        .forEach(
            (name, child) -> {
              if (isChosen(child) || (!child.isObject() && child.all().anyMatch(this::isChosen))) {
                kept.put(name, child);
              } else if (child.all().anyMatch(this::isChosen)) {
                kept.put(name, cut(child));
              }
            });
    return object.with(kept);
  }

  private boolean isChosen(MappedField field) {
    return wanted.matches(field.path())
        || referred.contains(field.path())
        || (field.isObject() && wanted.matches(field.path() + ".*"));
  }

  private boolean addReferences(MappedField part, Notes notes) {
    int before = referred.size();
    Set<String> present = part.all().map(MappedField::path).collect(Collectors.toSet());
    part.all()
        .forEach(
            field ->
                references(field)
                    .forEach(
                        target -> {
                          if (!present.contains(target) && referred.add(target)) {
                            notes.infer(
                                target + " is declared too, as " + field.path() + " refers to it");
                          }
                        }));
    return referred.size() > before;
  }

  /** The paths that a field copies to, is an alias of, or takes its contexts from. */
  private static Stream<String> references(MappedField field) {
    JsonNode parameters = field.parameters();
    return Stream.of(
            Trees.texts(parameters.path("copy_to")),
            Trees.texts(parameters.path("path")),
            parameters.path("contexts").findValuesAsText("path"))
        .flatMap(List::stream);
  }
}
