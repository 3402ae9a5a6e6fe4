package dev.searchwright.annotation;

/** The mapping types of a {@link SubField}. For any other, give {@code type} in its parameters. */
public enum SubFieldType {
  /** A value that is matched whole. */
  KEYWORD,
  /** A keyword that is indexed for patterns. */
  WILDCARD,
  /** A keyword that is ordered as a software version. */
  VERSION,
  /** Analysed text. */
  TEXT,
  /** Text without positions or ranking. */
  MATCH_ONLY_TEXT,
  /** Text that is also indexed for prefixes of phrases. */
  SEARCH_AS_YOU_TYPE,
  /** Input for the completion suggester. */
  COMPLETION,
  /** The number of words. */
  TOKEN_COUNT,
  /** True or false. */
  BOOLEAN,
  /** 8-bit whole numbers. */
  BYTE,
  /** 16-bit whole numbers. */
  SHORT,
  /** 32-bit whole numbers. */
  INTEGER,
  /** 64-bit whole numbers. */
  LONG,
  /** Whole numbers from 0 to 2^64 - 1. */
  UNSIGNED_LONG,
  /** 16-bit floating point. */
  HALF_FLOAT,
  /** 32-bit floating point. */
  FLOAT,
  /** 64-bit floating point. */
  DOUBLE,
  /** A fixed number of decimals, set by the parameter {@code scaling_factor}. */
  SCALED_FLOAT,
  /** A date, to the millisecond. */
  DATE,
  /** A date, to the nanosecond. */
  DATE_NANOS,
  /** An IP address. */
  IP,
  /** A point on the earth. */
  GEO_POINT
}
