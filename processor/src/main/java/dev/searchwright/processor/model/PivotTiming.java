package dev.searchwright.processor.model;

import org.jspecify.annotations.Nullable;

/**
 * A pivot's continuous mode and retention. Each length of time is empty unless it was given.
 *
 * @param sync the date that continuous mode follows
 * @param retentionOf the destination's date by which a row expires
 */
public record PivotTiming(
    Shape.@Nullable Reference sync,
    String frequency,
    String fullPass,
    String retention,
    Shape.@Nullable Reference retentionOf) {}
