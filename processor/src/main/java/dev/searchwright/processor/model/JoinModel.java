package dev.searchwright.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The place of a document among the parents and children of its index. What it lacks is empty.
 *
 * @param routing the JSON name of the property that picks the shard, or {@code Join.GIVEN}
 * @param family all the classes of the index, each before its children
 */
public record JoinModel(
    String field,
    String name,
    boolean isParent,
    @Nullable Parent parent,
    String routing,
    List<Member> family) {
  /**
   * A child's parent.
   *
   * @param idProperty the JSON name of the child's property for its id
   */
  public record Parent(ClassName type, String name, TypeName idType, String idProperty) {}

  /** The generated constant of a class. */
  public record Member(ClassName fields, String constant) {}
}
