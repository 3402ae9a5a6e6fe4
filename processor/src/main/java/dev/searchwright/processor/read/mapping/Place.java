package dev.searchwright.processor.read.mapping;

import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.model.Value;
import dev.searchwright.processor.read.jackson.Property;
import javax.lang.model.type.DeclaredType;

/** Where in the document a property lies, and the way on from there. */
interface Place {
  /** Reads the fields of the property's class. */
  Shape embedded(DeclaredType type, Value value);

  /** Reads the values of the property's map. */
  Shape mapValue(Property values);

  boolean isMapValue();

  /** Whether it is an open map's value, or lies in one. */
  boolean liesInMap();

  /** Whether the engine indexes the members of its object that the class lacks. */
  boolean isIndexed();
}
