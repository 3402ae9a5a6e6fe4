package dev.searchwright.internal.json;

/** See {@link Options#append}. */
public final class GrowingArray {
  private GrowingArray() {}

  public static Options append(Options options, String name, Fragment element) {
    return options.append(name, element);
  }
}
