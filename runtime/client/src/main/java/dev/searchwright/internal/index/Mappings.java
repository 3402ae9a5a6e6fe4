package dev.searchwright.internal.index;

import dev.searchwright.SearchException;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.http.Urls;
import dev.searchwright.internal.index.Difference.Remedy;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.value.Mismatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Verifies and updates the mappings of all that a name stands for, with the template of its next
 * index.
 */
public record Mappings(Admin admin) {
  public List<Mismatch> verify(Target<?> target) {
    String name = Urls.readable(target);
    List<LiveIndex> indexes = new ArrayList<>(existing(name));
    try {
      Template.behind(admin, name, indexes)
          .ifPresent(template -> indexes.add(template.simulate(admin)));
    } catch (SearchException e) {
      if (e.status() != 403) {
        throw e;
      }
      System.getLogger("dev.searchwright.client")
          .log(
              System.Logger.Level.WARNING,
              "The template of " + name + " is not verified: " + e.getMessage());
    }
    return mismatches(Lists.map(indexes, index -> fit(target, index)), Difference::harmful);
  }

  /** A pattern may have a template and no index yet. */
  private List<LiveIndex> existing(String name) {
    try {
      return LiveIndex.read(admin, name);
    } catch (SearchException e) {
      if (Admin.is(e, "index_not_found_exception")
          && name.contains("*")
          && Template.behind(admin, name, List.of())
              .filter(template -> template.patterns().contains(name))
              .isPresent()) {
        return List.of();
      }
      throw e;
    }
  }

  public void update(Target<?> target) {
    String name = Urls.single(target);
    List<LiveIndex> indexes = LiveIndex.read(admin, name);
    Optional<Template> template = Template.behind(admin, name, indexes);
    Optional<Fit> next = template.map(found -> fit(target, found.simulate(admin)));
    List<Fit> fits = Lists.map(indexes, index -> fit(target, index));
    List<Mismatch> conflicts =
        mismatches(
            Stream.concat(fits.stream(), next.stream()).toList(),
            difference -> difference.remedy() == Remedy.NEW_INDEX);
    if (!conflicts.isEmpty()) {
      throw new SearchException(
          "No mapping was changed, as the engine cannot make these changes in place. "
              + (indexes.stream().anyMatch(LiveIndex::isBacking)
                  ? "Call putTemplate and rollOver, so that new documents get a new index"
                  : "Call migrate, which copies the documents to a new index")
              + ", because of: "
              + conflicts);
    }
    // The template comes first, so that a rollover in between loses nothing.
    next.ifPresent(
        fit ->
            new Templates(admin)
                .update(template.orElseThrow(), name, fit.update(), Trees.object()));
    for (Fit fit :
        next.isPresent()
            ? Lists.map(LiveIndex.read(admin, name), index -> fit(target, index))
            : fits) {
      if (!fit.update().isEmpty()) {
        admin.putMapping(fit.index().name(), fit.update());
      }
    }
  }

  private Fit fit(Target<?> target, LiveIndex index) {
    return Fit.harmful(target.root(), index, admin.dialect());
  }

  private static List<Mismatch> mismatches(List<Fit> fits, Predicate<Difference> wanted) {
    return fits.stream()
        .flatMap(fit -> fit.differences().stream())
        .filter(wanted)
        .map(Difference::mismatch)
        .toList();
  }
}
