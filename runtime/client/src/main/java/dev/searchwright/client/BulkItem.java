package dev.searchwright.client;

import dev.searchwright.internal.http.Urls;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.Options;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One document of a bulk load, as the two lines that are sent for it. */
final class BulkItem {
  final long position;
  final @Nullable String id;
  final @Nullable String routing;
  private final byte[] action;
  private final byte[] source;

  /** A bad id is refused here, as the engine would refuse the whole batch for it. */
  BulkItem(
      long position,
      @Nullable String id,
      @Nullable String routing,
      boolean createOnly,
      byte[] source) {
    this.position = position;
    this.id = id;
    this.routing = routing;
    Options address = id == null ? Options.NONE : Options.NONE.with("_id", Urls.id(id));
    Options routed = routing == null ? address : address.with("routing", routing);
    this.action =
        Json.bytes(Fragment.of(Options.NONE.with(createOnly ? "create" : "index", routed)), null);
    this.source = source;
    // In JSON a line break is only ever white space, from a printer that indents or a raw value.
    for (int i = 0; i < source.length; i++) {
      if (source[i] == '\n') {
        source[i] = ' ';
      }
    }
  }

  int size() {
    return action.length + source.length + 2;
  }

  static byte[] body(List<BulkItem> items) {
    int size = 0;
    for (BulkItem item : items) {
      size += item.size();
    }
    ByteBuffer body = ByteBuffer.allocate(size);
    for (BulkItem item : items) {
      body.put(item.action).put((byte) '\n').put(item.source).put((byte) '\n');
    }
    return body.array();
  }

  /** What makes two items the same document. */
  List<@Nullable String> address() {
    return Arrays.asList(id, routing);
  }

  BulkFailure failure(int status, @Nullable String type, String reason, boolean outcomeUnknown) {
    return new BulkFailure(position, id, status, type, reason, outcomeUnknown);
  }
}
