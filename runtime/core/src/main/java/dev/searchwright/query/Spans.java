package dev.searchwright.query;

import dev.searchwright.internal.DslValue;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.tree.QueryNode;
import dev.searchwright.internal.tree.QueryType;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;

/**
 * A rule for the positions of indexed words, which matches stretches of a text. It names no field:
 * {@link TextQueries#spans} gives the whole rule one.
 *
 * <pre>{@code
 * PRODUCT.name.spans(Spans.near(Spans.token("light"), Spans.tokenPrefix("lap")).slop(1).inFirst(5))
 * }</pre>
 *
 * <p>Its words are not analysed, so give them as the analyzer indexed them. For a user's text, use
 * {@link Intervals}.
 */
public class Spans extends DslValue {
  final QueryType type;
  final List<Spans> parts;
  final Options options;
  final int depth;

  /** For one word, the type is that of the query which finds it, such as {@code prefix}. */
  Spans(QueryType type, List<Spans> parts, Options options) {
    this.type = type;
    this.parts = parts;
    this.options = options;
    int below = parts.isEmpty() && type != QueryType.SPAN_TERM ? 1 : 0;
    for (Spans part : parts) {
      below = Math.max(below, part.depth);
    }
    this.depth = QueryNode.checkedDepth(below + 1);
  }

  /** One word exactly as it is indexed, which is usually in lower case. */
  public static Spans token(String word) {
    return word(QueryType.SPAN_TERM, word);
  }

  /** An indexed word that starts with this text, in which no character is special. */
  public static Spans tokenPrefix(String text) {
    return word(QueryType.PREFIX, text);
  }

  /** An indexed word that fits a pattern with {@code *} and {@code ?}; see {@link Escape}. */
  public static Spans tokenWildcard(String pattern) {
    return word(QueryType.WILDCARD, pattern);
  }

  /** An indexed word that fits a Lucene regular expression; see {@link Escape#regexp}. */
  public static Spans tokenRegexp(String pattern) {
    return word(QueryType.REGEXP, pattern);
  }

  /** An indexed word that is a few edits from this one: more for a longer word, two at most. */
  public static Spans tokenFuzzy(String word) {
    return word(QueryType.FUZZY, word);
  }

  /** A match of each rule, by default next to each other and in this order. */
  public static Near near(Spans first, Spans... more) {
    return near(Lists.prepend(first, Arrays.asList(more)));
  }

  /** The same for one or more rules that are chosen at run time. */
  public static Near near(Collection<? extends Spans> each) {
    return new Near(checked(each), Options.NONE.with("slop", 0).with("in_order", true));
  }

  /** A match of any rule. */
  public static Spans anyOf(Spans first, Spans... more) {
    return anyOf(Lists.prepend(first, Arrays.asList(more)));
  }

  /** The same for one or more rules that are chosen at run time. */
  public static Spans anyOf(Collection<? extends Spans> each) {
    return new Spans(QueryType.SPAN_OR, checked(each), Options.NONE);
  }

  /** Keeps the stretches that end within so many words from the start of the field. */
  public final Spans inFirst(int words) {
    return new Spans(
        QueryType.SPAN_FIRST,
        List.of(this),
        Options.NONE.with("end", Checks.atLeast(1, words, "spans: inFirst")));
  }

  /** Keeps the stretches that have a match of the other rule in them. */
  public final Spans containing(Spans other) {
    return filtered(QueryType.SPAN_CONTAINING, other, Options.NONE);
  }

  /** Keeps the stretches that lie in a match of the other rule. */
  public final Spans within(Spans other) {
    return filtered(QueryType.SPAN_WITHIN, other, Options.NONE);
  }

  /** Keeps the stretches that overlap no match of the other rule. */
  public final Spans notOverlapping(Spans other) {
    return filtered(QueryType.SPAN_NOT, other, Options.NONE);
  }

  /** The same, where the other must also stay out of so many words before and after a stretch. */
  public final Spans notNear(Spans other, int before, int after) {
    return filtered(
        QueryType.SPAN_NOT,
        other,
        Options.NONE
            .with("pre", Checks.atLeast(0, before, "spans: the words before"))
            .with("post", Checks.atLeast(0, after, "spans: the words after")));
  }

  private Spans filtered(QueryType relation, Spans other, Options members) {
    return new Spans(relation, List.of(this, Checks.present(other, "spans: a rule")), members);
  }

  private static Spans word(QueryType type, String text) {
    Options value = Options.NONE.with("value", TextOperands.text("spans", text));
    Checks.that(!text.isEmpty(), "spans: a word", "must not be empty");
    return new Spans(type, List.of(), value);
  }

  private static List<Spans> checked(Collection<? extends Spans> each) {
    Checks.atLeast(1, Checks.present(each, "spans: the rules").size(), "span: the number of rules");
    return Lists.map(each, rule -> Checks.present(rule, "spans: a rule"));
  }

  @Override
  protected final void write(JsonOut out) {
    out.begin().begin(type.toString());
    if (!parts.isEmpty()) {
      out.put("rules", Fragment.array(parts, Fragment::of));
    }
    out.put(options).end().end();
  }

  /** Several rules that match near each other. */
  public static final class Near extends Spans {
    private Near(List<Spans> parts, Options options) {
      super(QueryType.SPAN_NEAR, parts, options);
    }

    /** Allows this many other words between the matches, in all. */
    public Near slop(int words) {
      return new Near(parts, options.with("slop", Checks.atLeast(0, words, "spans: slop")));
    }

    /** Takes the matches in any order. They may then overlap, so one word can match two rules. */
    public Near unordered() {
      Checks.that(
          new HashSet<>(parts).size() == parts.size(),
          "spans: unordered()",
          "cannot have one rule twice, as one word would match both. Keep the order");
      return new Near(parts, options.with("in_order", false));
    }
  }
}
