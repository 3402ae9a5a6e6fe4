package dev.searchwright.internal.codec;

import java.time.Instant;
import java.util.function.Function;

/** Converts a date type to and from the instant that the engine indexes. Local types are in UTC. */
public record Timeline<V>(Function<V, Instant> toInstant, Function<Instant, V> fromInstant) {}
