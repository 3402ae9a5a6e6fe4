package dev.searchwright.internal.codec;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.value.GeoShape;

/** A shape, as GeoJSON or well-known text. */
final class GeoShapeCodec implements FieldCodec<GeoShape> {
  @Override
  public Fragment stored(GeoShape shape) {
    return Fragment.of(shape);
  }

  @Override
  public GeoShape read(JsonIn in) {
    return in.isString() ? GeoShape.wkt(in.text()) : GeoShape.geoJson(in.rawValue());
  }
}
