package dev.searchwright.processor.model;

import com.palantir.javapoet.ClassName;

/** What can be done with a field, which decides its descriptor class. */
public enum Kind {
  KEYWORD("KeywordField", true),
  WILDCARD("WildcardField", false),
  CONSTANT_KEYWORD("ConstantKeywordField", true),
  VERSION("VersionField", false),
  ID("IdField", true),
  BOOLEAN("BooleanField", false),
  BYTE("ByteField", false),
  SHORT("ShortField", false),
  INT("IntField", false),
  LONG("LongField", false),
  FLOAT("FloatField", false),
  DOUBLE("DoubleField", false),
  DECIMAL("DecimalField", false),
  NUMBER("NumberField", true),
  DATE("DateField", true),
  IP("IpField", true),
  GEO_POINT("GeoPointField", false),
  GEO_SHAPE("GeoShapeField", false),
  TEXT("TextField", false),
  FIELDDATA_TEXT("FielddataTextField", false),
  SEARCH_AS_YOU_TYPE("SearchAsYouTypeField", false),
  MATCH_ONLY_TEXT("MatchOnlyTextField", false),
  WORDS("WordsField", false),
  COMPLETION("CompletionField", true),
  VECTOR("VectorField", false),
  SPARSE_VECTOR("SparseVectorField", true),
  RANK_FEATURE("RankFeatureField", true),
  RANK_FEATURES("RankFeaturesField", true),
  PERCOLATOR("PercolatorField", true),
  RANGE("RangeField", true),
  FLATTENED("FlattenedField", true),
  STORED("SourceOnlyField", true),
  OBJECT("ObjectField", true),
  NESTED("NestedField", true),
  UNWRAPPED("UnwrappedFields", false),
  OPEN("OpenField", true),
  OPEN_NESTED("OpenNestedField", true),
  OTHERS("OtherFields", false),
  DYNAMIC("DynamicField", false);

  @SuppressWarnings("ImmutableEnumChecker") // It only keeps its own text once it has been printed.
  private final ClassName descriptor;

  private final boolean namesValueType;

  Kind(String descriptor, boolean namesValueType) {
    this.descriptor = ClassName.get("dev.searchwright.field", descriptor);
    this.namesValueType = namesValueType;
  }

  public ClassName descriptor() {
    return descriptor;
  }

  /** Whether the descriptor class takes the value's type as an argument. */
  public boolean namesValueType() {
    return namesValueType;
  }

  public boolean isNumber() {
    return switch (this) {
      case BYTE, SHORT, INT, LONG, FLOAT, DOUBLE, DECIMAL, NUMBER -> true;
      default -> false;
    };
  }

  /** Whether it has {@code eq}. */
  public boolean hasEquality() {
    return isExact()
        || this == WILDCARD
        || this == CONSTANT_KEYWORD
        || this == VERSION
        || this == ID;
  }

  /** Whether it is matched by whole values, and with doc values also sorted and aggregated. */
  public boolean isExact() {
    return isNumber() || this == KEYWORD || this == BOOLEAN || this == DATE || this == IP;
  }

  public boolean isText() {
    return this == TEXT
        || this == FIELDDATA_TEXT
        || this == SEARCH_AS_YOU_TYPE
        || this == MATCH_ONLY_TEXT
        || this == WORDS;
  }

  /** Whether it holds numbers that only rank. */
  public boolean isSignal() {
    return this == RANK_FEATURE || this == RANK_FEATURES || this == SPARSE_VECTOR;
  }

  /** Whether its one child stands for the value under any key. */
  public boolean isMap() {
    return this == OPEN || this == OPEN_NESTED || this == OTHERS;
  }

  public boolean isNested() {
    return this == NESTED || this == OPEN_NESTED;
  }

  /** False if its children lie in its parent's object. */
  public boolean hasPath() {
    return this != UNWRAPPED && this != OTHERS;
  }

  /** Whether its children are members rather than sub-fields. */
  public boolean isObject() {
    return this == OBJECT || this == NESTED || this == UNWRAPPED || isMap();
  }
}
