package dev.searchwright.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Another name in the index for a field, which is searched like it and never stored. It goes on the
 * document, or on the embedded class whose object has the alias.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(FieldAlias.List.class)
public @interface FieldAlias {
  /** Its name in the index, within the annotated class's object. */
  String name();

  /** The field that it stands for, by its Java path from the document: {@code "seller.country"}. */
  String path();

  /** The descriptor's name; by default {@link #name} as a Java identifier. */
  String javaName() default "";

  /** Holds the aliases of a class that has several. */
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.TYPE)
  @interface List {
    /** The aliases. */
    FieldAlias[] value();
  }
}
