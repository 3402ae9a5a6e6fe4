package dev.searchwright.internal.http;

import dev.searchwright.internal.json.Options;
import org.jspecify.annotations.Nullable;

/**
 * A write of JSON that is safe to send again, and whose conflict the caller judges itself.
 *
 * @param action "index", "create" or "delete"
 * @param conditions further members of the action's line, such as {@code if_seq_no}
 * @param source null for a delete
 */
@SuppressWarnings("ArrayRecordComponent") // A copy of each source would buy nothing.
public record RawWrite(String action, String id, Options conditions, byte @Nullable [] source) {}
