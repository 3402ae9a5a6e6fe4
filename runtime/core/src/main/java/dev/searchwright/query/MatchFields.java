package dev.searchwright.query;

import dev.searchwright.internal.DslValue;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.FieldRules;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.schema.Relation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The {@code fields} of a query on several, each with its weight. */
final class MatchFields<S> extends DslValue implements MatchableText<S>, Fragment {
  private static final String MEMBER = "fields";

  /** The weight of each path. A field that is given twice has the higher one. */
  private final Map<String, Double> boosts = new LinkedHashMap<>();

  /** The same fields, without the {@code *} that stands for all. */
  private final List<FieldModel<?>> models = new ArrayList<>();

  /** What is sent for the {@code *} in a joined class, as that would match the join field too. */
  private List<String> ownPaths = List.of();

  private MatchFields() {}

  static <S> MatchFields<S> all(FieldModel<S> document) {
    MatchFields<S> all = new MatchFields<>();
    if (document.relation() != null) {
      all.ownPaths = FieldRules.matchablePaths(document);
      Checks.that(
          !all.ownPaths.isEmpty() && document.openMember() == null,
          "allFields()",
          "would match the join field of " + document.relation() + " too: name the fields");
    }
    all.boosts.put("*", 1.0);
    return all;
  }

  static <S> MatchFields<S> boosted(FieldModel<?> field, double boost) {
    FieldRules.requireMapped(field, "a query on several fields");
    MatchFields<S> one = new MatchFields<>();
    one.boosts.put(field.path(), Limits.score(boost, field.path() + ": boost"));
    one.models.add(field);
    return one;
  }

  static <S> MatchFields<S> of(Matchable<S> first, Matchable<S>[] more) {
    List<Matchable<S>> fields = new ArrayList<>(Arrays.asList(more));
    fields.add(0, first);
    return of(fields);
  }

  static <S> MatchFields<S> of(Collection<? extends Matchable<S>> fields) {
    Checks.that(
        !Checks.present(fields, "The fields").isEmpty(),
        "The fields",
        "must not be empty: the engine would search them all. For that, use allFields()");
    MatchFields<S> all = new MatchFields<>();
    for (Matchable<S> field : fields) {
      MatchFields<?> next = one(Checks.present(field, "A field"));
      next.boosts.forEach((path, boost) -> all.boosts.merge(path, boost, Math::max));
      all.models.addAll(next.models);
      all.ownPaths = next.ownPaths.isEmpty() ? all.ownPaths : next.ownPaths;
    }
    return all;
  }

  private static MatchFields<?> one(Matchable<?> field) {
    if (field instanceof MatchFields<?> fields) {
      return fields;
    }
    if (field instanceof Field<?, ?> descriptor) {
      return boosted(FieldModel.of(descriptor), 1);
    }
    throw new IllegalArgumentException(
        field.getClass().getName() + " is not a generated descriptor");
  }

  /** Whether a query's options name more than one field. */
  static boolean areSeveral(Options options) {
    return options.get(MEMBER) instanceof MatchFields<?> fields
        && (fields.boosts.size() > 1 || fields.boosts.containsKey("*"));
  }

  /** Refuses to split the text for a keyword, which has no positions to find a phrase by. */
  static void requireAnalysable(Options options) {
    if (options.get(MEMBER) instanceof MatchFields<?> fields) {
      for (FieldModel<?> field : fields.models) {
        Checks.that(
            field.type() != MappingType.KEYWORD && field.type() != MappingType.WILDCARD,
            field.path(),
            "is a keyword, which has no positions for the words of a phrase. Leave it out, or set no analyzer");
      }
    }
  }

  /** Refuses to take words from a document whose id does not lead to its shard. */
  static void requireFoundById(Options options) {
    if (options.get(MEMBER) instanceof MatchFields<?> fields) {
      for (FieldModel<?> field : fields.models) {
        Relation relation = field.root().relation();
        Checks.that(
            relation == null || !relation.isRouted(),
            field.path() + ": moreLikeThis",
            "cannot find a document of "
                + relation
                + " by its id alone. Get the document, and pass its text to Queries.moreLikeThis");
      }
    }
  }

  /** Refuses the fields that OpenSearch's {@code more_like_this} does. */
  MatchFields<S> withTermVectors() {
    for (FieldModel<?> field : models) {
      Checks.that(
          field.type() != MappingType.MATCH_ONLY_TEXT && field.type() != MappingType.WILDCARD,
          field.path() + ": moreLikeThis",
          "does not work on " + field.type() + ". Use a text field");
    }
    return this;
  }

  /** Refuses the fields in which an engine fails on a phrase, or finds none. */
  MatchFields<S> withPhrases() {
    for (FieldModel<?> field : models) {
      Checks.that(
          !isText(field) || FieldRules.findsPhrases(field),
          field.path(),
          "is indexed without the positions that a phrase needs. Leave it out, or use multiMatch(…).allWords()");
    }
    return this;
  }

  /**
   * The same for a query string that may have a phrase, where OpenSearch would find none in
   * silence.
   */
  MatchFields<S> withPhrasesIn(String syntax) {
    boolean silent =
        models.stream()
            .anyMatch(
                field ->
                    field.type() == MappingType.MATCH_ONLY_TEXT && !FieldRules.findsPhrases(field));
    return silent && syntax != null && syntax.indexOf('"') >= 0 ? withPhrases() : this;
  }

  private static boolean isText(FieldModel<?> field) {
    return field.type() == MappingType.TEXT || field.type() == MappingType.MATCH_ONLY_TEXT;
  }

  Options options() {
    Options fields = Options.NONE.with(MEMBER, (Fragment) this);
    // For a * the engines pass over the fields that cannot take the text.
    return ownPaths.isEmpty() ? fields : fields.with("lenient", true);
  }

  /** Refuses what {@code combined_fields} cannot take as one text. */
  MatchFields<S> combinable() {
    String what = String.join(", ", boosts.keySet()) + ": combinedFields";
    boolean plain = !boosts.containsKey("*");
    Set<String> analyzers = new TreeSet<>();
    for (FieldModel<?> field : models) {
      plain &= field.type() == MappingType.TEXT;
      Options mapping = field.parameters();
      String analyzer =
          mapping.text(mapping.has("search_analyzer") ? "search_analyzer" : "analyzer");
      analyzers.add(analyzer == null ? "default" : analyzer);
    }
    Checks.that(plain, what, "takes plain text fields, named one by one");
    Checks.that(Collections.min(boosts.values()) >= 1, what, "needs boosts of at least 1");
    Checks.that(
        analyzers.size() == 1, what, "needs one analyzer, but its fields have " + analyzers);
    return this;
  }

  @Override
  public void write(JsonOut out) {
    Map<String, Double> sent = boosts;
    if (!ownPaths.isEmpty()) {
      sent = new LinkedHashMap<>(boosts);
      sent.remove("*");
      for (String path : ownPaths) {
        sent.putIfAbsent(path, 1.0);
      }
    }
    out.beginArray();
    sent.forEach((path, boost) -> out.value(boost == 1 ? path : path + "^" + boost));
    out.endArray();
  }
}
