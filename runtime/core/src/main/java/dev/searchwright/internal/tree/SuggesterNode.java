package dev.searchwright.internal.tree;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonOut;
import java.util.function.UnaryOperator;

/** A member of {@code suggest}, with the name that its result will have. */
public final class SuggesterNode extends Node {
  private final String name;
  private final SectionType type;
  private final Fragment body;

  public SuggesterNode(String name, SectionType type, Fragment body) {
    super(type.bit() | typesOf(body));
    this.name = name;
    this.type = type;
    this.body = body;
  }

  public String name() {
    return name;
  }

  @Override
  public SectionType type() {
    return type;
  }

  @Override
  public SuggesterNode map(UnaryOperator<Fragment> change) {
    return new SuggesterNode(name, type, change.apply(body));
  }

  @Override
  public void write(JsonOut out) {
    body.write(out);
  }
}
