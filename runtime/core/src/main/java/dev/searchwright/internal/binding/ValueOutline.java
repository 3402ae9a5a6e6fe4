package dev.searchwright.internal.binding;

import com.fasterxml.jackson.core.JsonToken;
import dev.searchwright.internal.codec.Codecs;
import dev.searchwright.internal.codec.FieldCodec;
import dev.searchwright.internal.codec.NumberCodec;
import dev.searchwright.internal.codec.RangeCodec;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.value.CompletionInput;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A field of plain values: text, numbers, dates, points and the like. */
final class ValueOutline extends Outline {
  /** Null for a value that only Jackson knows. */
  private final @Nullable FieldCodec<?> codec;

  private final @Nullable Predicate<JsonIn> misleading;

  /** What the engine indexes for a null, where the property cannot hold that null. */
  private final @Nullable Stored nullValue;

  ValueOutline(FieldModel<?> field, Holder holder, @Nullable FieldCodec<?> codec) {
    super(field, holder);
    this.codec = codec;
    this.misleading = codec == null ? null : codec.misleading();
    String text = holder.isPrimitive() ? field.parameters().text("null_value") : null;
    this.nullValue = text == null ? null : new Stored.Scalar(JsonToken.VALUE_STRING, text);
  }

  /** Whether no value is ever stored as an object. */
  boolean isScalar() {
    return !hasMembers()
        && field.type() != MappingType.GEO_POINT
        && field.type() != MappingType.GEO_SHAPE;
  }

  @Override
  boolean hasMembers() {
    return field.type() == MappingType.COMPLETION || codec instanceof RangeCodec;
  }

  @Override
  @Nullable Predicate<JsonIn> misleading() {
    Predicate<JsonIn> scalar = misleading;
    // Jackson makes a zero of a null or an empty string.
    boolean mindsNull = nullValue != null || (holder.isPrimitive() && holder.depth() > 0);
    if (scalar == null && !mindsNull) {
      return null;
    }
    return in -> {
      if (in.isNull()) {
        return mindsNull && (nullValue != null || in.parser().getParsingContext().inArray());
      }
      return in.token().isScalarValue()
          && ((mindsNull && in.isString() && in.text().isEmpty())
              || (scalar != null && scalar.test(in)));
    };
  }

  @Override
  List<Stored> values(List<Stored> found, List<Misfit> notes) {
    List<Stored> values = new ArrayList<>();
    for (Stored item : items(found)) {
      Stored value = respelled(item, notes);
      values.add(value.isNull() && nullValue != null ? respelled(nullValue, notes) : value);
    }
    return values.size() > 1
            && holder.depth() == 0
            && holder.element().hasRawClass(CompletionInput.class)
        ? joined(values)
        : values;
  }

  /** Each value that the engine indexes, as it is stored. */
  List<Stored> items(List<Stored> found) {
    List<Stored> items = new ArrayList<>();
    for (Stored value : found) {
      if (value instanceof Stored.Array array && !isPoint(array)) {
        items.addAll(items(array.elements()));
      } else if (value instanceof Stored.Members completion
          && field.type() == MappingType.COMPLETION) {
        List<Stored> inputs = Stored.flat(completion.at("input"));
        items.addAll(
            inputs.isEmpty() || !holder.element().hasRawClass(CompletionInput.class)
                ? inputs
                : List.of(value));
      } else {
        items.add(value);
      }
    }
    return items;
  }

  private boolean isPoint(Stored.Array array) {
    return field.type() == MappingType.GEO_POINT
        && !array.elements().isEmpty()
        && array.elements().get(0) instanceof Stored.Scalar first
        && first.token().isNumeric();
  }

  /** Completions that differ only in their inputs are one. */
  private List<Stored> joined(List<Stored> completions) {
    Stored all = new Stored.Array(completions);
    try {
      field.codec().read(all.reader());
      return List.of(all);
    } catch (RuntimeException several) {
      return completions;
    }
  }

  /** Most values of a foreign document are as the class would write them. */
  private boolean isUsual(JsonToken token) {
    return switch (token) {
      case VALUE_STRING -> Codecs.STRING.equals(codec);
      case VALUE_NUMBER_INT -> codec instanceof NumberCodec && misleading == null;
      default -> token.isBoolean() && field.storage().type() == Boolean.class;
    };
  }

  private Stored respelled(Stored item, List<Misfit> notes) {
    if (codec == null || item.isNull()) {
      return item;
    }
    if (!(item instanceof Stored.Scalar scalar)) {
      if (codec.isNativeToJackson()) {
        notes.add(new Misfit(field.path(), "an object is stored where a plain value belongs"));
      }
      return item;
    }
    if (isUsual(scalar.token())) {
      return item;
    }
    JsonIn in = item.reader();
    try {
      return Stored.read(Json.read(codec.respelled(in)));
    } catch (IllegalArgumentException e) {
      Misfit misfit = new Misfit(field.path(), String.valueOf(e.getMessage()));
      if (misleading != null && misleading.test(in)) {
        throw misfit;
      }
      notes.add(misfit);
      return item;
    }
  }
}
