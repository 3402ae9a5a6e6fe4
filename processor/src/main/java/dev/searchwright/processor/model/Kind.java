package dev.searchwright.processor.model;

import com.palantir.javapoet.ClassName;

/** What can be done with a field, which decides its descriptor class. */
public enum Kind {
  KEYWORD("KeywordField", true),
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
  COMPLETION("CompletionField", true),
  VECTOR("VectorField", false),
  RANGE("RangeField", true),
  FLATTENED("FlattenedField", true),
  STORED("SourceOnlyField", true),
  OBJECT("ObjectField", true),
  NESTED("NestedField", true),
  UNWRAPPED("UnwrappedFields", false);

  private final String descriptor;
  private final boolean namesValueType;

  Kind(String descriptor, boolean namesValueType) {
    this.descriptor = descriptor;
    this.namesValueType = namesValueType;
  }

  public ClassName descriptor() {
    return ClassName.get("dev.searchwright.field", descriptor);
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

  /** Whether it is matched by whole values. */
  public boolean isExact() {
    return isNumber() || this == KEYWORD || this == BOOLEAN || this == DATE || this == IP;
  }

  public boolean isText() {
    return this == TEXT || this == FIELDDATA_TEXT || this == SEARCH_AS_YOU_TYPE;
  }

  /** Whether its children are properties. */
  public boolean isObject() {
    return this == OBJECT || this == NESTED || this == UNWRAPPED;
  }
}
