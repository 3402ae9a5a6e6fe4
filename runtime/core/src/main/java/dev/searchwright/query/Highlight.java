package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.FieldRules;
import dev.searchwright.internal.tree.NodeValue;
import dev.searchwright.internal.tree.SectionNode;
import dev.searchwright.internal.tree.SectionType;
import dev.searchwright.value.RawJson;
import java.util.List;

/**
 * Asks for the passages of a field that matched. The stored text is HTML-escaped, and each match is
 * put between {@code <em>} and {@code </em>}.
 *
 * @param <S> the field's scope
 */
public final class Highlight<S> extends NodeValue<SectionNode> {
  private final FieldModel<?> field;
  private final String path;
  private final Options options;
  private final boolean escaped;

  private Highlight(FieldModel<?> field, Options options, boolean escaped) {
    super(
        new SectionNode(
            SectionType.HIGHLIGHT,
            field,
            Options.NONE
                .with("encoder", escaped ? "html" : "default")
                .with("fields", Options.NONE.with(field.path(), options))));
    this.field = field;
    this.path = field.path();
    this.options = options;
    this.escaped = escaped;
  }

  static <S> Highlight<S> of(FieldModel<?> field) {
    FieldRules.requireMapped(field, "highlighting");
    FieldRules.requireIndexed(field, "highlighting");
    return new Highlight<>(field, Options.NONE, true);
  }

  /** Puts each match between these, which are not escaped. */
  public Highlight<S> tags(String before, String after) {
    return with(options.with("pre_tags", tag(before)).with("post_tags", tag(after)));
  }

  /** Gives at most this many passages; 5 by default. */
  public Highlight<S> fragments(int count) {
    return withCount("number_of_fragments", count);
  }

  /** Makes a passage about this many characters long; 100 by default. */
  public Highlight<S> fragmentSize(int characters) {
    return withCount("fragment_size", characters);
  }

  /** Gives each value that matched whole, rather than in passages. */
  public Highlight<S> wholeValue() {
    return with(options.with("number_of_fragments", 0));
  }

  /** Gives the best passages first, rather than in the order of the text. */
  public Highlight<S> bestFirst() {
    return with(options.with("order", "score"));
  }

  /** Gives about this many first characters when nothing in the field matched. */
  public Highlight<S> noMatchSize(int characters) {
    return withCount("no_match_size", characters);
  }

  /** Marks what this query matches, instead of the search's. An absent one changes nothing. */
  public Highlight<S> query(Query<S> query) {
    return Checks.present(query, path + ": the query").isAbsent()
        ? this
        : with(options.with("highlight_query", query));
  }

  /** Leaves the stored text as it is. The passages are then not safe to put in a web page. */
  public Highlight<S> unescaped() {
    return new Highlight<>(field, options, false);
  }

  /** Sets an option that has no method here to a string. Only the engine checks it. */
  public Highlight<S> option(String name, String value) {
    return with(options.with(optionName(name), value));
  }

  /** Sets an option that has no method here to a whole number. Only the engine checks it. */
  public Highlight<S> option(String name, long value) {
    return with(options.with(optionName(name), value));
  }

  /** Sets an option that has no method here to a number. Only the engine checks it. */
  public Highlight<S> option(String name, double value) {
    return with(options.with(optionName(name), value));
  }

  /** Sets an option that has no method here to a boolean. Only the engine checks it. */
  public Highlight<S> option(String name, boolean value) {
    return with(options.with(optionName(name), value));
  }

  /** Sets an option that has no method here to any JSON. Only the engine checks it. */
  public Highlight<S> option(String name, RawJson value) {
    return with(options.with(optionName(name), value));
  }

  private static String optionName(String name) {
    return Checks.notBlank(name, "The name of an option");
  }

  private Fragment tag(String tag) {
    return Fragment.array(List.of(Fragment.of(Checks.present(tag, path + ": a tag"))));
  }

  private Highlight<S> withCount(String name, int count) {
    return with(options.with(name, Checks.atLeast(1, count, path + ": " + name)));
  }

  private Highlight<S> with(Options changed) {
    return new Highlight<>(field, changed, escaped);
  }
}
