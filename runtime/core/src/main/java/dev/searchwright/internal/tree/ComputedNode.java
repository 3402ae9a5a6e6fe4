package dev.searchwright.internal.tree;

import dev.searchwright.internal.json.Container;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingType;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A mention of a computed field. It is written as the field's path, and brings the definition into
 * the tree. A query or sort key on such a field has it in its model instead.
 */
public final class ComputedNode extends Node {
  private final String path;
  private final MappingType valueType;
  private final Options script;
  private final Fragment written;

  public ComputedNode(String path, MappingType valueType, Options script) {
    this(path, valueType, script, Fragment.of(path));
  }

  private ComputedNode(String path, MappingType valueType, Options script, Fragment written) {
    super(SectionType.COMPUTED_FIELD.bit());
    this.path = path;
    this.valueType = valueType;
    this.script = script;
    this.written = written;
  }

  /** The definition of a field, if it is a computed one. */
  public static @Nullable ComputedNode of(@Nullable FieldModel<?> field) {
    return field != null && field.definition() instanceof ComputedNode computed ? computed : null;
  }

  /** The bit that a node on this field has for it. */
  static long bitOf(@Nullable FieldModel<?> field) {
    return field == null ? 0 : typesOf(field.definition());
  }

  /** A value that brings a field's definition along, where the field's path is a member's name. */
  public static Fragment beside(FieldModel<?> field, Fragment value) {
    ComputedNode computed = of(field);
    return computed == null ? value : computed.writtenAs(value);
  }

  /** A mention that is written as this value. */
  public ComputedNode writtenAs(Fragment value) {
    return new ComputedNode(path, valueType, script, value);
  }

  /** Whether a part of a request may use a computed field. It takes no walk. */
  public static boolean mayBeIn(long types) {
    return (types & SectionType.COMPUTED_FIELD.bit()) != 0;
  }

  /** The computed fields that a part of a request uses, in the order of their paths. */
  public static Collection<ComputedNode> usedIn(@Nullable Fragment part) {
    Map<String, ComputedNode> used = new TreeMap<>();
    if (part != null) {
      collect(part, used);
    }
    return used.values();
  }

  private static Fragment collect(Fragment at, Map<String, ComputedNode> used) {
    if (at instanceof Container container && mayBeIn(container.types)) {
      ComputedNode own =
          at instanceof ComputedNode mention
              ? mention
              : at instanceof OperandNode query
                  ? of(query.field())
                  : at instanceof SortNode key ? of(key.field()) : null;
      if (own != null) {
        used.put(own.path, own);
      }
      container.map(child -> collect(child, used));
    }
    return at;
  }

  public String path() {
    return path;
  }

  public MappingType valueType() {
    return valueType;
  }

  /** The members of the user's script. */
  public Options script() {
    return script;
  }

  @Override
  public SectionType type() {
    return SectionType.COMPUTED_FIELD;
  }

  @Override
  public ComputedNode map(UnaryOperator<Fragment> change) {
    return this;
  }

  @Override
  public void write(JsonOut out) {
    written.write(out);
  }
}
