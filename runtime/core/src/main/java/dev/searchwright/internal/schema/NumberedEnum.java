package dev.searchwright.internal.schema;

import dev.searchwright.internal.base.Lists;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The order of an enum that is stored as numbers in a keyword, which the engine orders as text. */
public final class NumberedEnum<V> {
  private final FieldModel<V> field;
  private final List<V> ascending;

  NumberedEnum(FieldModel<V> field) {
    this.field = field;
    this.ascending =
        Stream.of(field.storage().type().getEnumConstants())
            .sorted(Comparator.comparing(this::number))
            .toList();
  }

  /** Null for any other field, and where the texts happen to be in the order of the numbers. */
  public static <V> @Nullable NumberedEnum<V> of(FieldModel<V> field) {
    if (!field.isNumberedEnum()) {
      return null;
    }
    NumberedEnum<V> order = new NumberedEnum<>(field);
    List<String> texts = Lists.map(order.ascending, field.codec()::text);
    return texts.equals(texts.stream().sorted().toList()) ? null : order;
  }

  /** The constants between two bounds; a null bound is no limit. */
  public List<V> between(
      @Nullable V from, boolean includesFrom, @Nullable V to, boolean includesTo) {
    return ascending.stream()
        .filter(constant -> from == null || precedes(from, constant, includesFrom))
        .filter(constant -> to == null || precedes(constant, to, includesTo))
        .toList();
  }

  private boolean precedes(V first, V second, boolean orEquals) {
    int order = number(first).compareTo(number(second));
    return order < 0 || (orEquals && order == 0);
  }

  public BigDecimal number(V constant) {
    return new BigDecimal(field.encode(constant, field.codec()::text));
  }
}
