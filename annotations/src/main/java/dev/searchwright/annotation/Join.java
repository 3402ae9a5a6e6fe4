package dev.searchwright.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a {@link Document} the parent or the child of others in its index. Each side names the
 * other.
 *
 * <pre>
 * &#64;Document(index = "forum")
 * &#64;Join(children = Answer.class)
 * record Question(&#64;Id String id, &#64;Text String title) {}
 *
 * &#64;Document(index = "forum")
 * &#64;Join(parent = Question.class, parentId = "questionId")
 * record Answer(&#64;Id String id, String questionId, int votes) {}
 * </pre>
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Join {
  /** The {@link #routing} of documents that do not hold theirs, so that each write is given it. */
  String GIVEN = "_routing";

  /** The classes whose {@link #parent} this is. */
  Class<?>[] children() default {};

  /** The class that has this one among its {@link #children}. */
  Class<?> parent() default void.class;

  /** The property that holds the parent's id. A child needs one. */
  String parentId() default "";

  /**
   * With false the parent's id lives in the join field alone. Its property is then left out of the
   * stored document and the mapping, is filled in when a document is read, and has no descriptor.
   */
  boolean parentIdInSource() default true;

  /**
   * The property whose value picks the shard, or {@link #GIVEN}. A grandchild names the one that
   * holds the id of its topmost ancestor. If the topmost class names one, such as a tenant, all the
   * others name theirs.
   */
  String routing() default "";

  /** This class's name in the join field. By default {@code OrderLine} is {@code order_line}. */
  String name() default "";

  /** The name of the join field. Only the topmost class sets it. */
  String field() default "join";
}
