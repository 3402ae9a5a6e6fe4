package dev.searchwright.processor.model;

import java.util.Objects;

/**
 * A {@code @Pivot} record.
 *
 * @param destination the record as a document
 */
public record PivotModel(DocumentModel destination, Summary summary, PivotTiming timing) {

  /** The record's property that holds a column. */
  public FieldPath result(ColumnModel column) {
    return component(Objects.requireNonNull(column.component()));
  }

  public FieldPath component(String name) {
    return destination.find(name).orElseThrow();
  }
}
