package dev.searchwright.internal.binding;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.searchwright.internal.codec.FieldCodec;
import dev.searchwright.internal.codec.GeoPointCodec;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingType;
import java.io.IOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads one property of a {@link PlainObject}, if it is stored as the class would write it. */
final class PlainValue {
  private enum Form {
    TEXT,
    INT,
    LONG,
    FLOAT,
    DOUBLE,
    DECIMAL,
    BOOLEAN,
    /** Text that Jackson binds itself, and that the codec would write the same again. */
    NAME,
    /** What Jackson would hand to the codec. */
    CODEC,
    OBJECT
  }

  private static final Map<Class<?>, Form> BY_TYPE =
      Map.of(
          String.class, Form.TEXT,
          Integer.class, Form.INT,
          Long.class, Form.LONG,
          Float.class, Form.FLOAT,
          Double.class, Form.DOUBLE,
          BigDecimal.class, Form.DECIMAL,
          Boolean.class, Form.BOOLEAN,
          UUID.class, Form.NAME);

  private final Form form;

  /** List or Set; null for a single value. */
  private final @Nullable Type collection;

  private final boolean isPrimitive;
  private final @Nullable FieldCodec<?> codec;
  private final @Nullable Predicate<JsonIn> misleading;
  private final @Nullable PlainObject object;

  private PlainValue(
      Form form,
      @Nullable Type collection,
      boolean isPrimitive,
      @Nullable FieldCodec<?> codec,
      @Nullable PlainObject object) {
    this.form = form;
    this.collection = collection;
    this.isPrimitive = isPrimitive;
    this.codec = codec;
    this.misleading = codec == null ? null : codec.misleading();
    this.object = object;
  }

  /** Null unless the property has its field's own type, or is a list or set of it. */
  static @Nullable PlainValue of(FieldModel<?> field, Type declared) {
    Type collection = null;
    Type element = declared;
    if (declared instanceof ParameterizedType generic
        && (generic.getRawType() == List.class || generic.getRawType() == Set.class)) {
      collection = generic.getRawType();
      element = generic.getActualTypeArguments()[0];
    }
    Class<?> type = field.typed().storage().type();
    // A constant is filled in where a source lacks it.
    if (!(element instanceof Class<?> held)
        || MethodType.methodType(held).wrap().returnType() != type
        || field.type() == MappingType.CONSTANT_KEYWORD) {
      return null;
    }
    if (field.isObject()) {
      PlainObject object = PlainObject.of(field);
      return object == null ? null : new PlainValue(Form.OBJECT, collection, false, null, object);
    }
    FieldCodec<?> codec = field.typed().storage().codec();
    Form form = codec == null ? null : form(type, codec);
    return form == null ? null : new PlainValue(form, collection, held.isPrimitive(), codec, null);
  }

  private static @Nullable Form form(Class<?> type, FieldCodec<?> codec) {
    if (!codec.isNativeToJackson()) {
      return codec.timeline() != null || codec instanceof GeoPointCodec ? Form.CODEC : null;
    }
    return type.isEnum() && !PlainClass.speaksToJackson(type) ? Form.NAME : BY_TYPE.get(type);
  }

  @Nullable Object read(JsonIn in) throws IOException, ReflectiveOperationException {
    JsonToken token = in.token();
    if (collection == null || token == JsonToken.VALUE_NULL) {
      return one(in, token);
    }
    PlainObject.require(token == JsonToken.START_ARRAY);
    Collection<@Nullable Object> values =
        collection == List.class ? new ArrayList<>() : new HashSet<>();
    for (token = in.next(); token != JsonToken.END_ARRAY; token = in.next()) {
      values.add(one(in, token));
    }
    return values;
  }

  private @Nullable Object one(JsonIn in, JsonToken token)
      throws IOException, ReflectiveOperationException {
    if (token == JsonToken.VALUE_NULL) {
      PlainObject.require(!isPrimitive);
      return null;
    }
    JsonParser parser = in.parser();
    PlainObject.require(takes(token) && (misleading == null || !misleading.test(in)));
    return switch (form) {
      case TEXT -> parser.getText();
      case INT -> Integer.valueOf(parser.getIntValue());
      case LONG -> Long.valueOf(parser.getLongValue());
      case FLOAT -> Float.valueOf(parser.getFloatValue());
      case DOUBLE -> Double.valueOf(parser.getDoubleValue());
      case DECIMAL -> parser.getDecimalValue();
      case BOOLEAN -> Boolean.valueOf(token == JsonToken.VALUE_TRUE);
      case NAME -> named(Objects.requireNonNull(codec), in);
      case CODEC -> Objects.requireNonNull(codec).read(in);
      case OBJECT -> Objects.requireNonNull(object).read(in, "");
    };
  }

  private boolean takes(JsonToken token) {
    return switch (form) {
      case TEXT, NAME -> token == JsonToken.VALUE_STRING;
      case INT, LONG -> token == JsonToken.VALUE_NUMBER_INT;
      case FLOAT, DOUBLE, DECIMAL -> token.isNumeric();
      case BOOLEAN -> token.isBoolean();
      case CODEC -> true;
      case OBJECT -> token == JsonToken.START_OBJECT;
    };
  }

  private static <V> V named(FieldCodec<V> codec, JsonIn in) throws IOException {
    V value = codec.read(in);
    PlainObject.require(codec.text(value).equals(in.text()));
    return value;
  }
}
