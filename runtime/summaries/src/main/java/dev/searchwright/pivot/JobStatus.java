package dev.searchwright.pivot;

import dev.searchwright.value.RawJson;

/**
 * How one of the engine's own jobs is doing.
 *
 * @param state in the engine's word, such as {@code started} or {@code failed}; {@code created} for
 *     an OpenSearch job that has not run yet
 * @param details all that the engine says about it
 */
public record JobStatus(String state, RawJson details) {}
