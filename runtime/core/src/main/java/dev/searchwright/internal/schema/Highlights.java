package dev.searchwright.internal.schema;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;

/** The {@code highlight} member of a search or of inner hits. */
public final class Highlights implements Fragment {
  private final Options fields;
  private final boolean escaped;

  private Highlights(Options fields, boolean escaped) {
    this.fields = fields;
    this.escaped = escaped;
  }

  /** The request's members, with one more highlighted field. */
  public static Options attach(Options request, HighlightSpec added) {
    Checks.present(added, "A highlight");
    Options fields = Options.NONE;
    if (request.get("highlight") instanceof Highlights earlier) {
      Checks.that(
          earlier.escaped == added.escaped,
          added.path + ": the highlights of one request",
          "must all be escaped or all be unescaped(), as the engine has one encoder");
      fields = earlier.fields;
    }
    return request.with(
        "highlight", new Highlights(fields.with(added.path, added.options), added.escaped));
  }

  @Override
  public void write(JsonOut out) {
    out.begin().put("encoder", escaped ? "html" : "default");
    out.begin("fields").put(fields).end().end();
  }
}
