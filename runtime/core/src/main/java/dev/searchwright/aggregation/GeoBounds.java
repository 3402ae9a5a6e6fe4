package dev.searchwright.aggregation;

import dev.searchwright.value.GeoPoint;

/**
 * A box on the map. It crosses the date line if its left is east of its right.
 *
 * @param topLeft the north-west corner
 * @param bottomRight the south-east corner
 */
public record GeoBounds(GeoPoint topLeft, GeoPoint bottomRight) {}
