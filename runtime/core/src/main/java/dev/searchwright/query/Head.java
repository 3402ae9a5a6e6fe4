package dev.searchwright.query;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import org.jspecify.annotations.Nullable;

/** What a clause's options do not change: {@code {"type": {"path": {"key": operand, options}}}}. */
final class Head {
  private static final Fragment NO_OPERAND = Fragment.of(Options.NONE);

  final String type;

  /** Null for a clause that has no level for its field. */
  private final @Nullable String path;

  /** Null for a clause that has only options. */
  final @Nullable String key;

  final Fragment operand;

  /** The levels of query in it; 0 if it is an absent condition. */
  final int depth;

  /** Whether it scores even without a boost. */
  final boolean ranks;

  /** See {@link Query#truth}. */
  final int truth;

  Head(
      String type,
      @Nullable String path,
      @Nullable String key,
      Fragment operand,
      int depth,
      boolean ranks,
      int truth) {
    this.type = type;
    this.path = path;
    this.key = key;
    this.operand = operand;
    this.depth = Query.checkedDepth(depth);
    this.ranks = ranks;
    this.truth = truth;
  }

  /** An exact condition. */
  static Head exact(String type, @Nullable String path, String key, Fragment operand) {
    return new Head(type, path, key, operand, 1, false, Query.DEPENDS);
  }

  /** A condition that scores. */
  static Head ranking(String type, @Nullable String path, String key, Fragment operand) {
    return new Head(type, path, key, operand, 1, true, Query.DEPENDS);
  }

  /** A clause whose members are all options. */
  static Head bare(String type, @Nullable String path, boolean ranks) {
    return new Head(type, path, null, NO_OPERAND, 1, ranks, Query.DEPENDS);
  }

  /** A full-text condition. */
  static Head fullText(String type, @Nullable String path, String text) {
    return ranking(type, path, "query", text(path == null ? type : path, text));
  }

  /** A clause that matches where a query does, and is absent if that is. */
  static Head around(String type, String key, Query<?> inner, boolean ranks) {
    int depth = inner.isAbsent() ? 0 : inner.depth() + 1;
    return new Head(type, null, key, Fragment.of(inner), depth, ranks, inner.truth());
  }

  /** A user's text as an operand. */
  static Fragment text(String subject, String text) {
    if (text == null) {
      throw new NullPointerException(
          subject + ": the text is null. Use Queries.ifPresent for an optional condition");
    }
    return Fragment.of(text);
  }

  /** The same with room for one more query inside it. */
  Head holding(int innerDepth) {
    return new Head(type, path, key, operand, Math.max(depth, innerDepth + 1), ranks, truth);
  }

  /** An option's name for a message, after the field's or the clause's. */
  String describe(String option) {
    return (path == null ? type : path) + ": " + option;
  }

  void write(JsonOut out, Options options) {
    out.begin().begin(type);
    if (path != null) {
      out.begin(path);
    }
    if (key != null) {
      out.put(key, operand);
    }
    out.put(options);
    if (path != null) {
      out.end();
    }
    out.end().end();
  }
}
