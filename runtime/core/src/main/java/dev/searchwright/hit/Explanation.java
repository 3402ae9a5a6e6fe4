package dev.searchwright.hit;

import java.util.List;

/**
 * One step in how a score came about.
 *
 * @param value what this step gives
 * @param description the engine's words for it
 * @param details the steps that it is made of
 */
public record Explanation(double value, String description, List<Explanation> details) {
  /** Copies the list. */
  public Explanation {
    details = List.copyOf(details);
  }

  /** Returns the steps as an indented tree. */
  @Override
  public String toString() {
    StringBuilder text =
        new StringBuilder().append(value).append(" = ").append(description).append('\n');
    details.forEach(detail -> text.append(detail.toString().indent(2)));
    return text.toString();
  }
}
