package dev.searchwright.processor.model;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The Java side of a field.
 *
 * @param type the type of one value, boxed
 * @param isMany whether the property is a collection or array
 * @param storedAs the built-in type that a value, or a range's end, is stored as, if not its own
 * @param codec the user's conversion to {@code storedAs}
 * @param datePatterns the formats, if not the default
 * @param owners the Java properties, where the codec is not the default for the type
 * @param isNumbered whether it is an enum whose {@code @JsonValue} is a number
 * @param percolated the class that the value is a query on, if it is a stored query
 */
public record Value(
    TypeName type,
    boolean isMany,
    @Nullable ClassName storedAs,
    @Nullable ClassName codec,
    List<String> datePatterns,
    List<Owner> owners,
    boolean isNumbered,
    @Nullable Percolated percolated) {

  /** A class with the property, and its JSON name there. */
  public record Owner(ClassName type, String name) {}

  /** A document class, with its generated class and the constant in that. */
  public record Percolated(ClassName type, ClassName fields, String constant) {}

  public static Value of(TypeName type) {
    return of(type, false);
  }

  public static Value of(TypeName type, boolean isMany) {
    return new Value(type, isMany, null, null, List.of(), List.of(), false, null);
  }

  /** One of the date patterns without its quoted text; empty for the ISO and epoch formats. */
  public static String letters(String pattern) {
    return pattern.equals("strict_date_optional_time") || pattern.startsWith("epoch_")
        ? ""
        : pattern.replaceAll("'[^']*'", "");
  }

  public Value withStorage(ClassName stored, @Nullable ClassName by) {
    return new Value(type, isMany, stored, by, datePatterns, owners, isNumbered, percolated);
  }

  public Value percolating(Percolated target) {
    return new Value(type, isMany, storedAs, codec, datePatterns, owners, isNumbered, target);
  }

  public Value numbered() {
    return new Value(type, isMany, storedAs, codec, datePatterns, owners, true, percolated);
  }

  public Value withDates(List<String> patterns) {
    return new Value(
        type, isMany, storedAs, codec, List.copyOf(patterns), owners, isNumbered, percolated);
  }

  public Value withOwners(List<Owner> changed) {
    return new Value(
        type, isMany, storedAs, codec, datePatterns, List.copyOf(changed), isNumbered, percolated);
  }

  /** The type without its arguments. */
  public TypeName rawType() {
    return raw(type);
  }

  private static TypeName raw(TypeName type) {
    if (type instanceof ArrayTypeName array) {
      return ArrayTypeName.of(raw(array.componentType()));
    }
    return type instanceof ParameterizedTypeName generic ? generic.rawType() : type;
  }
}
