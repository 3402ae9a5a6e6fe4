package dev.searchwright.internal.bulk;

import org.jspecify.annotations.Nullable;

/** A write that was not confirmed. The public {@code BulkFailure} explains the components. */
public record ItemFailure(
    long position,
    @Nullable String id,
    int status,
    @Nullable String type,
    String reason,
    boolean outcomeUnknown) {}
