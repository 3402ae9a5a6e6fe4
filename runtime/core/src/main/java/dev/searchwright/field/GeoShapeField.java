package dev.searchwright.field;

import dev.searchwright.query.GeoShapeQueries;
import dev.searchwright.value.GeoShape;

/**
 * A {@code geo_shape}.
 *
 * @param <S> its scope
 */
public class GeoShapeField<S> extends Descriptor<S, GeoShape> implements GeoShapeQueries<S> {
  /** For generated code. */
  public GeoShapeField(Declaration declaration) {
    super(declaration);
  }
}
