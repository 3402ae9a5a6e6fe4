package dev.searchwright.internal.codec;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.value.ValueCodec;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A type that is stored as a built-in one, through a user's codec or its Jackson annotations. */
public final class ConvertedCodec<V, T> implements FieldCodec<V> {
  private final ValueCodec<V, T> conversion;
  private final FieldCodec<T> storage;
  private final boolean byJackson;

  private ConvertedCodec(ValueCodec<V, T> conversion, FieldCodec<T> storage, boolean byJackson) {
    this.conversion = conversion;
    this.storage = storage;
    this.byJackson = byJackson;
  }

  public static <V, T> FieldCodec<V> declared(ValueCodec<V, T> conversion, FieldCodec<T> storage) {
    return new ConvertedCodec<>(conversion, storage, false);
  }

  /** For a type that Jackson writes as a single value, such as one with {@code @JsonValue}. */
  public static <V, T> FieldCodec<V> byJackson(
      Class<V> type, Class<T> storedType, FieldCodec<T> storage) {
    ValueCodec<V, T> conversion =
        new ValueCodec<>() {
          @Override
          public T encode(V value) {
            return convert(value, storedType);
          }

          @Override
          public V decode(T stored) {
            return convert(stored, type);
          }
        };
    return new ConvertedCodec<>(conversion, storage, true);
  }

  static <F, R> R convert(F value, Class<R> to) {
    return Plain.MAPPER.convertValue(value, to);
  }

  private T encode(V value) {
    T stored = conversion.encode(value);
    Checks.that(stored != null, "the stored form of a value", "must not be null");
    return stored;
  }

  @Override
  public Fragment stored(V value) {
    return storage.stored(encode(value));
  }

  @Override
  public V read(JsonIn in) {
    return conversion.decode(storage.read(in));
  }

  @Override
  public Fragment operand(V value) {
    return storage.operand(encode(value));
  }

  @Override
  public V readKey(JsonIn in) {
    return conversion.decode(storage.readKey(in));
  }

  @Override
  public String text(V value) {
    return storage.text(encode(value));
  }

  @Override
  public @Nullable Timeline<V> timeline() {
    Timeline<T> stored = storage.timeline();
    return stored == null
        ? null
        : new Timeline<>(
            stored.toInstant().compose(this::encode),
            stored.fromInstant().andThen(conversion::decode));
  }

  @Override
  public boolean isNativeToJackson() {
    return byJackson && storage.isNativeToJackson() && !(storage instanceof DateNumberCodec);
  }

  @Override
  public Fragment respelled(JsonIn in) {
    return storage instanceof DateNumberCodec
        ? FieldCodec.super.respelled(in)
        : storage.respelled(in);
  }

  /** Jackson would take 5 for a character's code, or hand it to another constructor. */
  @Override
  public @Nullable Predicate<JsonIn> misleading() {
    if (!isNativeToJackson()) {
      return null;
    }
    return storage instanceof TextCodec ? in -> !in.isString() : storage.misleading();
  }

  /** Loaded only when a type needs it. */
  private static final class Plain {
    static final ObjectMapper MAPPER =
        JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .disable(DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
            .build();
  }
}
