package dev.searchwright.internal.schema;

import dev.searchwright.internal.DslValue;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;

/** The base of the public {@code Highlight}, through which {@link Highlights} reads it. */
public abstract class HighlightSpec extends DslValue {
  protected final String path;
  protected final Options options;
  protected final boolean escaped;

  protected HighlightSpec(String path, Options options, boolean escaped) {
    this.path = path;
    this.options = options;
    this.escaped = escaped;
  }

  @Override
  protected final void write(JsonOut out) {
    out.begin().put(Highlights.attach(Options.NONE, this)).end();
  }
}
