package app;

public enum Status {
  OPEN,
  CLOSED
}
