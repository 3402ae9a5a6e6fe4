package dev.searchwright.processor.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A {@code @Pivot} record.
 *
 * @param destination the record as a document
 * @param sync the date that continuous mode follows
 * @param frequency a length of time, or empty
 */
public record PivotModel(
    DocumentModel destination, Summary summary, Shape.@Nullable Reference sync, String frequency) {
  /** The record's property that holds a column. */
  public FieldPath result(ColumnModel column) {
    return destination.find(Objects.requireNonNull(column.component())).orElseThrow();
  }
}
