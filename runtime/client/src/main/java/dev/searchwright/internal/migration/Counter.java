package dev.searchwright.internal.migration;

/** Hears how far a long step has come. */
@FunctionalInterface
public interface Counter {
  void reached(long done, long total);
}
