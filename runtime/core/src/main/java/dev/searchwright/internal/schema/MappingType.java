package dev.searchwright.internal.schema;

import java.util.Locale;

/** The type of a field in a mapping. Its text is Elasticsearch's name for it. */
public enum MappingType {
  OBJECT,
  NESTED,
  FLATTENED,
  JOIN,
  BINARY,
  KEYWORD,
  WILDCARD,
  CONSTANT_KEYWORD,
  VERSION,
  TEXT,
  MATCH_ONLY_TEXT,
  TOKEN_COUNT,
  SEARCH_AS_YOU_TYPE,
  COMPLETION,
  BOOLEAN,
  BYTE,
  SHORT,
  INTEGER,
  LONG,
  UNSIGNED_LONG,
  HALF_FLOAT,
  FLOAT,
  DOUBLE,
  SCALED_FLOAT,
  DATE,
  DATE_NANOS,
  IP,
  GEO_POINT,
  GEO_SHAPE,
  DENSE_VECTOR,
  SPARSE_VECTOR,
  RANK_FEATURE,
  RANK_FEATURES,
  PERCOLATOR,
  INTEGER_RANGE,
  LONG_RANGE,
  FLOAT_RANGE,
  DOUBLE_RANGE,
  DATE_RANGE,
  IP_RANGE,
  /** A member of an open object whose type the engine chooses by its first value. */
  DYNAMIC,
  /** A mapping that is passed through whole. Its name is the field's parameter {@code type}. */
  OTHER;

  private final String text = name().toLowerCase(Locale.ROOT);

  /** The type that generated code names. */
  public static MappingType of(String text) {
    try {
      return valueOf(text.toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw new IllegalStateException(
          "This runtime has no mapping type \""
              + text
              + "\": give searchwright-core the version of the processor",
          e);
    }
  }

  /** Whether it holds whole numbers that fit in a {@code long}. */
  public boolean isSignedWhole() {
    return this == BYTE || this == SHORT || this == INTEGER || this == LONG || this == TOKEN_COUNT;
  }

  /** Whether it holds numbers with a fraction. */
  public boolean isFraction() {
    return this == HALF_FLOAT || this == FLOAT || this == DOUBLE || this == SCALED_FLOAT;
  }

  /** Whether it holds numbers that only rank. */
  public boolean isSignal() {
    return this == RANK_FEATURE || this == RANK_FEATURES || this == SPARSE_VECTOR;
  }

  /** Whether the engines refuse a document that has null for it. */
  public boolean refusesNull() {
    return this == RANK_FEATURES || this == SPARSE_VECTOR || this == PERCOLATOR;
  }

  /** Whether it holds dates, or spans of them. */
  public boolean isDate() {
    return this == DATE || this == DATE_NANOS || this == DATE_RANGE;
  }

  /** Whether it holds strings or their words, which a pattern can match. */
  public boolean isString() {
    return this == KEYWORD
        || this == WILDCARD
        || this == CONSTANT_KEYWORD
        || this == VERSION
        || this == TEXT
        || this == MATCH_ONLY_TEXT;
  }

  @Override
  public String toString() {
    return text;
  }
}
