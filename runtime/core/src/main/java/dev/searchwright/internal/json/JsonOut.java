package dev.searchwright.internal.json;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.NumberOutput;
import dev.searchwright.Dialect;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A streaming JSON writer that knows which dialect it writes.
 *
 * <p>It places punctuation and plain ASCII itself, and leaves every escape to Jackson. A {@code
 * JsonGenerator} would also track each open object, which takes longer than building the request.
 */
public final class JsonOut {
  /** Names as they were last encoded, by hash. A race or a collision only encodes one again. */
  private static final @Nullable Name[] NAMES = new Name[1024];

  /** Most names fit in two longs, and storing those is quicker than copying an array. */
  private static final int SHORT_NAME = 2 * Long.BYTES;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** 1 for each character below 256 that is left to Jackson. Looking it up needs no branch. */
  private static final byte[] ESCAPED = new byte[256];

  static {
    for (int c = 0; c < ESCAPED.length; c++) {
      ESCAPED[c] = (byte) (c < ' ' || c > '~' || c == '"' || c == '\\' ? 1 : 0);
    }
  }

  private static final class Name {
    final String text;
    final byte[] json;
    final int length;
    final long first;
    final long second;

    Name(String text) {
      this.text = text;
      this.json = new JsonOut(new byte[0], DialectSource.UNKNOWN).value(text).close(':').toBytes();
      this.length = json.length;
      byte[] padded = Arrays.copyOf(json, SHORT_NAME);
      this.first = (long) LONGS.get(padded, 0);
      this.second = (long) LONGS.get(padded, Long.BYTES);
    }
  }

  private final DialectSource engine;
  private byte[] bytes;
  private int size;
  private boolean needsComma;

  JsonOut(byte[] buffer, DialectSource engine) {
    this.bytes = buffer;
    this.engine = engine;
  }

  /** The engine that this is written for. */
  public DialectSource engine() {
    return engine;
  }

  /** The dialect, asked for by a feature that the engines spell differently. */
  public Dialect dialect(String feature) {
    return engine.require(feature);
  }

  public JsonOut begin() {
    return open('{');
  }

  public JsonOut begin(String name) {
    return name(name).openAfterName('{');
  }

  /** Starts a value with what a writer wrote before, which ends in a bracket or a name. */
  public JsonOut beginWith(byte[] opening) {
    startValue(0);
    needsComma = false;
    return append(opening);
  }

  public JsonOut end() {
    return close('}');
  }

  public JsonOut beginArray() {
    return open('[');
  }

  public JsonOut beginArray(String name) {
    return name(name).openAfterName('[');
  }

  public JsonOut endArray() {
    return close(']');
  }

  @SuppressWarnings(
      "ReferenceEquality") // Most names are constants, and the rest take the slow way.
  public JsonOut name(String name) {
    int slot = name.hashCode() & (NAMES.length - 1);
    Name known = NAMES[slot];
    if (known == null || known.text != name) {
      known = known != null && known.text.equals(name) ? known : remember(name, slot);
    }
    byte[] to = startValue(known.length + SHORT_NAME);
    if (known.length <= SHORT_NAME) {
      LONGS.set(to, size, known.first);
      LONGS.set(to, size + Long.BYTES, known.second);
    } else {
      System.arraycopy(known.json, 0, to, size, known.length);
    }
    size += known.length;
    needsComma = false;
    return this;
  }

  private static Name remember(String text, int slot) {
    Name name = new Name(text);
    // A long name is a user's text, which should not be kept.
    NAMES[slot] = text.length() < 200 ? name : null;
    return name;
  }

  public JsonOut nullValue() {
    return raw("null");
  }

  public JsonOut value(String value) {
    int length = value.length();
    byte[] to = startValue(length + 2);
    int at = size + 1;
    int special = 0;
    for (int i = 0; i < length; i++) {
      char c = value.charAt(i);
      special |= ESCAPED[c & 0xff] | (c >> 8);
      to[at + i] = (byte) c;
    }
    if (special != 0) {
      return append(Json.quoted(value));
    }
    to[size] = '"';
    to[at + length] = '"';
    size = at + length + 1;
    return this;
  }

  public JsonOut value(long value) {
    byte[] to = startValue(20);
    size = NumberOutput.outputLong(value, to, size);
    return this;
  }

  /** The engines read NaN and the infinities from strings. */
  public JsonOut value(double value) {
    long cents = Math.round(value * 100);
    if (value > 0 && value < 1e7 && cents / 100.0 == value) {
      // The same digits as Double.toString gives for prices and the like, at a fraction of the
      // cost.
      byte[] to = value(cents / 100).reserve(3);
      to[size++] = '.';
      to[size++] = (byte) ('0' + cents / 10 % 10);
      if (cents % 10 != 0) {
        to[size++] = (byte) ('0' + cents % 10);
      }
      return this;
    }
    return Double.isFinite(value) ? raw(digits(value)) : value(Double.toString(value));
  }

  /**
   * The shortest digits, which {@code toString} gives only from JDK 19. Ids and hashes need them.
   */
  public static String digits(Number value) {
    return value instanceof Float number
        ? NumberOutput.toString(number.floatValue(), true)
        : value instanceof Double number
            ? NumberOutput.toString(number.doubleValue(), true)
            : value.toString();
  }

  public JsonOut value(boolean value) {
    return raw(Boolean.toString(value));
  }

  public JsonOut value(Fragment value) {
    value.write(this);
    return this;
  }

  public JsonOut value(JsonValue value) {
    value.write(this);
    return this;
  }

  /**
   * Writes a number's digits, or JSON that {@link Json#checked} or {@link JsonIn#rawValue}
   * returned.
   */
  public JsonOut raw(String checkedJson) {
    startValue(0);
    return append(checkedJson.getBytes(StandardCharsets.UTF_8));
  }

  /** Copies the reader's current value, keeping each number's digits. */
  public JsonOut copy(JsonIn in) {
    int depth = 0;
    for (JsonToken token = in.token(); ; token = in.next()) {
      switch (token) {
        case START_OBJECT -> begin();
        case END_OBJECT -> end();
        case START_ARRAY -> beginArray();
        case END_ARRAY -> endArray();
        case FIELD_NAME -> name(in.name());
        case VALUE_STRING -> value(in.text());
        case VALUE_NULL -> nullValue();
        default -> raw(in.text());
      }
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      if (depth == 0) {
        return this;
      }
    }
  }

  public JsonOut put(String name, String value) {
    return name(name).value(value);
  }

  public JsonOut put(String name, long value) {
    return name(name).value(value);
  }

  public JsonOut put(String name, double value) {
    return name(name).value(value);
  }

  public JsonOut put(String name, boolean value) {
    return name(name).value(value);
  }

  public JsonOut put(String name, Fragment value) {
    name(name);
    return element(value);
  }

  /** Writes a value. The usual ones need no call through the interface, which could go anywhere. */
  public JsonOut element(Fragment value) {
    if (value instanceof Fragment.Text text) {
      value(text.value());
    } else if (value instanceof Container container) {
      container.write(this);
    } else if (value instanceof Fragment.Whole whole) {
      value(whole.value());
    } else if (value instanceof Fragment.Fraction fraction) {
      value(fraction.value());
    } else {
      value.write(this);
    }
    return this;
  }

  public JsonOut put(String name, JsonValue value) {
    return name(name).value(value);
  }

  /** Writes the options as members of the open object. */
  public JsonOut put(Options options) {
    options.writeMembers(this);
    return this;
  }

  /** Writes a member that is an array of the values, or nothing if there are none. */
  public JsonOut putAll(String name, List<? extends Fragment> values) {
    if (values.isEmpty()) {
      return this;
    }
    beginArray(name);
    for (int i = 0; i < values.size(); i++) {
      element(values.get(i));
    }
    return endArray();
  }

  byte[] toBytes() {
    return Arrays.copyOf(bytes, size);
  }

  String toText() {
    return new String(bytes, 0, size, StandardCharsets.UTF_8);
  }

  private JsonOut open(char bracket) {
    startValue(1)[size++] = (byte) bracket;
    needsComma = false;
    return this;
  }

  /** A name leaves room for one more byte. */
  private JsonOut openAfterName(char bracket) {
    bytes[size++] = (byte) bracket;
    return this;
  }

  private JsonOut close(char bracket) {
    reserve(1)[size++] = (byte) bracket;
    needsComma = true;
    return this;
  }

  private JsonOut append(byte[] json) {
    System.arraycopy(json, 0, reserve(json.length), size, json.length);
    size += json.length;
    return this;
  }

  private byte[] startValue(int length) {
    byte[] to = reserve(length);
    if (needsComma) {
      to[size++] = ',';
    }
    needsComma = true;
    return to;
  }

  /** Makes room for so many bytes, and for a comma before them. */
  private byte[] reserve(int length) {
    return bytes.length - size > length ? bytes : grow(length);
  }

  private byte[] grow(int length) {
    bytes = Arrays.copyOf(bytes, Math.max(size + length + 1, 2 * bytes.length));
    return bytes;
  }
}
