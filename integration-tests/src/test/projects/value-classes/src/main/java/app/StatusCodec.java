package app;

import dev.searchwright.value.ValueCodec;

public final class StatusCodec implements ValueCodec<Status, String> {
  @Override
  public String encode(Status status) {
    return status == Status.OPEN ? "o" : "c";
  }

  @Override
  public Status decode(String stored) {
    return switch (stored) {
      case "o" -> Status.OPEN;
      case "c" -> Status.CLOSED;
      default -> throw new IllegalArgumentException(stored);
    };
  }
}
