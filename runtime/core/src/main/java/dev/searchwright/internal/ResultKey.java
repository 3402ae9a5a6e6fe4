package dev.searchwright.internal;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonOut;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A named part of a request that is the key to its own result: an aggregation or a suggester. */
public abstract class ResultKey<R> extends DslValue {
  protected ResultKey() {}

  /** The name to use unless one is given: letters, digits and underscores. */
  protected abstract String derivedName();

  /** The name that the user gave. */
  protected abstract @Nullable String explicitName();

  /**
   * Its node in a request. The siblings, this key among them, give the names that it may refer to.
   */
  protected abstract Fragment node(String name, ResultKeys siblings);

  /** Decodes this key's member of the reply. */
  protected abstract R read(JsonIn in);

  /** The siblings that this key refers to. They are attached along with it. */
  protected List<? extends ResultKey<?>> needs() {
    return List.of();
  }

  /** The result when the reply has no member for this key; null if it must have one. */
  protected @Nullable R whenAbsent() {
    return null;
  }

  @Override
  protected final void write(JsonOut out) {
    node(ResultKeys.NONE.nameOf(this), ResultKeys.NONE).write(out);
  }

  @Override
  protected String qualifier() {
    return Objects.requireNonNullElse(explicitName(), "");
  }
}
