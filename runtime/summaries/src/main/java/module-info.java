/** Pivots and rollups, run from the client or as the engines' own jobs. */
module dev.searchwright.summaries {
  requires transitive dev.searchwright.client;

  exports dev.searchwright.pivot;
}
