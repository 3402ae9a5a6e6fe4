package dev.searchwright.internal.schema;

/** Marks the public interfaces that only descriptors implement; see {@link FieldModel#of}. */
public interface HasModel<V> {}
