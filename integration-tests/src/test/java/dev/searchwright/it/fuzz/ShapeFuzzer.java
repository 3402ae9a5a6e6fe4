package dev.searchwright.it.fuzz;

import static dev.searchwright.it.fuzz.SpecimenFields.SPECIMEN;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.searchwright.value.GeoShape;

/** Points and shapes, stored and given. */
public final class ShapeFuzzer {
  private ShapeFuzzer() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] input) {
    String text = new String(input, UTF_8);
    Specimen.readAs(input, "place", "area");
    Specimen.allowing(
        IllegalArgumentException.class, () -> SPECIMEN.area.intersects(GeoShape.geoJson(text)));
    Specimen.allowing(
        IllegalArgumentException.class, () -> SPECIMEN.place.withinShape(GeoShape.wkt(text)));
  }
}
