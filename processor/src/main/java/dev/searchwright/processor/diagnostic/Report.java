package dev.searchwright.processor.diagnostic;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** One class's diagnostics, held back until it is known that the class need not wait a round. */
public final class Report {
  private record Entry(Problem problem, Site site, String message) {}

  /** By place and text, as an embedded class is read once for each path to it. */
  private final Map<String, Entry> entries = new LinkedHashMap<>();

  /** Notes a problem. The arguments fill its text. */
  public void add(Problem problem, Site site, @Nullable Object... arguments) {
    String message = problem.message(arguments);
    entries.putIfAbsent(site + message, new Entry(problem, site, message));
  }

  public boolean hasErrors() {
    return entries.values().stream().anyMatch(entry -> entry.problem.isError());
  }

  /** Turns each error into a warning about an entity, and drops what the errors make moot. */
  public void skipEntity(TypeElement entity) {
    if (hasErrors()) {
      List<Entry> errors =
          entries.values().stream().filter(entry -> entry.problem.isError()).toList();
      entries.clear();
      for (Entry error : errors) {
        if (error.problem == Problem.BAD_OPTION || error.problem == Problem.INTERNAL_ERROR) {
          entries.put(error.site + error.message, error);
        } else {
          add(
              Problem.SPRING_SKIPPED,
              error.site,
              entity.getSimpleName(),
              error.message.substring(error.problem.tag().length() + 1));
        }
      }
    }
  }

  /** How many problems there are so far, which marks a point to go back to. */
  public int size() {
    return entries.size();
  }

  /** The text of the first error after a point. */
  public Optional<String> firstErrorSince(int size) {
    return entries.values().stream()
        .skip(size)
        .filter(entry -> entry.problem.isError())
        .map(Entry::message)
        .findFirst();
  }

  /** Takes back the problems after a point, and returns what puts them in again. */
  public Runnable withdrawSince(int size) {
    Map<String, Entry> withdrawn = new LinkedHashMap<>();
    entries.keySet().stream()
        .skip(size)
        .toList()
        .forEach(key -> withdrawn.put(key, entries.remove(key)));
    return () -> entries.putAll(withdrawn);
  }

  /** Shows all that is not suppressed. What lies in another jar is shown on the annotated class. */
  public void print(
      Messager messager, TypeElement owner, Set<String> sources, Suppressions suppressions) {
    for (Entry entry : entries.values()) {
      if (suppressions.hide(entry.problem, entry.site)
          || (entry.problem.yieldsToErrors() && hasErrors())) {
        continue;
      }
      Diagnostic.Kind kind =
          entry.problem.isError() ? Diagnostic.Kind.ERROR : Diagnostic.Kind.WARNING;
      (entry.site.isIn(sources) ? entry.site : Site.of(owner)).print(messager, kind, entry.message);
    }
  }
}
