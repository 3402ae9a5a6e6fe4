package dev.searchwright.internal.schema;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The place of a document class among the parents and children that share its index. */
public final class Relation {
  /** The routing of documents that do not hold theirs. */
  public static final String GIVEN = "_routing";

  private final FieldModel<String> field;
  private final String name;
  private final String parentName;
  private final String parentId;
  private final String routing;

  /** Asked only after all of them have been initialised, as they refer to each other. */
  private final Supplier<List<HasModel<?>>> classes;

  private volatile @Nullable Family family;

  /** What a class lacks is empty. */
  public Relation(
      FieldModel<String> field,
      String name,
      String parentName,
      String parentId,
      String routing,
      Supplier<List<HasModel<?>>> classes) {
    this.field = field;
    this.name = name;
    this.parentName = parentName;
    this.parentId = parentId;
    this.routing = routing;
    this.classes = classes;
  }

  /** The relation of a generated constant that has the methods of a parent or a child. */
  public static Relation of(HasModel<?> joined) {
    return Objects.requireNonNull(FieldModel.of(joined).relation(), "the class has no @Join");
  }

  /** The root of the class's fields. */
  public FieldModel<?> document() {
    return field.root();
  }

  /** The join field, which is not one of the document's children. */
  public FieldModel<String> field() {
    return field;
  }

  public String name() {
    return name;
  }

  public boolean isChild() {
    return !parentName.isEmpty();
  }

  String parentName() {
    return parentName;
  }

  /** The relation of a child's parent. */
  public Relation parent() {
    return family().member(parentName);
  }

  /** The JSON name of a child's property for its parent's id. */
  public String parentId() {
    return parentId;
  }

  /** Whether the join field alone holds the parent's id. */
  public boolean hidesParentId() {
    return isChild()
        && document().children().stream().noneMatch(child -> child.name().equals(parentId));
  }

  /** The JSON name of the property that picks the shard, or {@link #GIVEN}; or else empty. */
  public String routing() {
    return routing;
  }

  /** Whether a document's id does not lead to its shard. */
  public boolean isRouted() {
    return isChild() || !routing.isEmpty();
  }

  public Family family() {
    Family known = family;
    if (known == null) {
      known = new Family(classes.get());
      family = known;
    }
    return known;
  }

  /** Returns the class's simple name. */
  @Override
  public String toString() {
    return document().storage().type().getSimpleName();
  }
}
