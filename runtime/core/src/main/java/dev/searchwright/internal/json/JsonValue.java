package dev.searchwright.internal.json;

/** A {@link Fragment} for public classes, whose means of writing stays out of their API. */
public abstract class JsonValue {
  protected JsonValue() {}

  /** Writes this value as one JSON value. */
  protected abstract void write(JsonOut out);

  /** This value in a request, in a form that can be inspected if it has one. */
  protected Fragment asFragment() {
    return this::write;
  }
}
