package dev.searchwright.internal.tree;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A highlight, inner hits, a collapse, a rescore round or a score function. */
public final class SectionNode extends Node {
  private final SectionType type;
  private final @Nullable FieldModel<?> field;
  private final Options members;

  public SectionNode(SectionType type, @Nullable FieldModel<?> field, Options members) {
    super(type.bit() | members.types);
    this.type = type;
    this.field = field;
    this.members = members;
  }

  @Override
  public SectionType type() {
    return type;
  }

  /** The field of a collapse, the first one of a highlight, or the nested path of inner hits. */
  public FieldModel<?> field() {
    return Objects.requireNonNull(field, "it is on no field");
  }

  public Options members() {
    return members;
  }

  public SectionNode with(Options changed) {
    return new SectionNode(type, field, changed);
  }

  @Override
  public SectionNode map(UnaryOperator<Fragment> change) {
    return with(members.map(change));
  }

  @Override
  public void write(JsonOut out) {
    members.write(out);
  }
}
