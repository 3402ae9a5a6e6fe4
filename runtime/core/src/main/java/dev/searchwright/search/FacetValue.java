package dev.searchwright.search;

/**
 * One tick box of a facet.
 *
 * @param value what the box stands for
 * @param count the documents with this value that match the search and all other facets
 * @param ticked whether the box is ticked
 * @param <K> the type of the value
 */
public record FacetValue<K>(K value, long count, boolean ticked) {}
