package dev.searchwright.internal.bulk;

import dev.searchwright.internal.http.RawWrite;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A list of {@link RawWrite}s, given to a load by position, and the status that each one gets. */
public final class RawWrites implements BulkSource<Integer> {
  private final List<RawWrite> writes;
  private final int[] statuses;

  public RawWrites(List<RawWrite> writes) {
    this.writes = writes;
    this.statuses = new int[writes.size()];
  }

  public Iterator<Integer> positions() {
    return IntStream.range(0, writes.size()).iterator();
  }

  public int[] statuses() {
    return statuses.clone();
  }

  @Override
  public String id(Integer position) {
    return writes.get(position).id();
  }

  @Override
  public BulkAction action(Integer position, @Nullable String id) {
    RawWrite write = writes.get(position);
    BulkAction.Kind kind = BulkAction.Kind.valueOf(write.action().toUpperCase(Locale.ROOT));
    return new BulkAction(kind, id, null, write.conditions(), write.source())
        .judgedBy(status -> statuses[position] = status);
  }

  @Override
  public @Nullable Consumer<ItemFailure> onFailure(Integer position) {
    return null;
  }
}
