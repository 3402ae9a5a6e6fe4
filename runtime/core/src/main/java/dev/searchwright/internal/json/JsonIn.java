package dev.searchwright.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.json.UTF8StreamJsonParser;
import dev.searchwright.SearchException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A streaming JSON reader whose every failure is a {@link SearchException}.
 *
 * <p>A decoder starts on the first token of its value and stops on the last:
 *
 * <pre>
 * for (String name = in.firstMember(); name != null; name = in.nextMember()) {
 *   switch (name) { case "count" -&gt; count = in.longValue(); default -&gt; in.skip(); }
 * }
 * </pre>
 */
public final class JsonIn {
  private final JsonParser parser;
  private final @Nullable SourceReader sources;

  /** All that the parser reads, if that is at hand. */
  private final byte @Nullable [] content;

  /** Wraps a parser that stands on a token. */
  public JsonIn(JsonParser parser) {
    this(parser, null, null);
  }

  private JsonIn(JsonParser parser, @Nullable SourceReader sources, byte @Nullable [] content) {
    this.content = content;
    this.parser = parser;
    this.sources = sources;
  }

  /** Wraps a new parser and moves to its first token. */
  public static JsonIn start(JsonParser parser) {
    return start(parser, null);
  }

  /** As {@link #start(JsonParser)}, with the parser's input, so that a value can be read twice. */
  public static JsonIn start(JsonParser parser, byte @Nullable [] content) {
    JsonIn in = new JsonIn(parser, null, content);
    in.next();
    return in;
  }

  /** A reader on the first token of JSON that a parser has passed already, however deep it is. */
  public static JsonIn again(String json) {
    try {
      return start(Unlimited.FACTORY.createParser(json));
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** Loaded only when a value is read twice. */
  private static final class Unlimited {
    static final JsonFactory FACTORY = Json.factory(Integer.MAX_VALUE);
  }

  /** The same reader, able to bind documents. */
  public JsonIn withSources(SourceReader reader) {
    return new JsonIn(parser, reader, content);
  }

  /** Where the current object starts, for {@link #since}; negative if it cannot be read twice. */
  public int mark() {
    return startOf('{');
  }

  private int startOf(char bracket) {
    if (content == null || !(parser instanceof UTF8StreamJsonParser bytes)) {
      return -1;
    }
    // This is just past the bracket. Asking for a location would make an object for each hit.
    long start = bytes.getTokenCharacterOffset() - 1;
    return start >= 0 && start < content.length && content[(int) start] == bracket
        ? (int) start
        : -1;
  }

  /** The JSON from a mark up to the current token, which is the end of that object. */
  public String since(int mark) {
    int end = (int) parser.currentLocation().getByteOffset();
    return new String(Objects.requireNonNull(content), mark, end - mark, StandardCharsets.UTF_8);
  }

  /** Moves on to the end of the value that is open in a context, from anywhere inside it. */
  @SuppressWarnings("ReferenceEquality") // A parser's contexts have only identity.
  public void leave(JsonStreamContext outside) {
    while (parser.getParsingContext() != outside) {
      next();
    }
  }

  /** What binds the documents of this reply. */
  public SourceReader sources() {
    return Objects.requireNonNull(sources, "this reader binds no documents");
  }

  public JsonParser parser() {
    return parser;
  }

  public JsonToken token() {
    JsonToken token = parser.currentToken();
    return token == null ? JsonToken.NOT_AVAILABLE : token;
  }

  public JsonToken next() {
    JsonToken token;
    try {
      token = parser.nextToken();
    } catch (IOException e) {
      throw unreadable(e);
    }
    if (token == null) {
      throw new SearchException("The reply is empty or was cut off");
    }
    return token;
  }

  /** Enters an object: returns its first name and moves to that value, or null if it is empty. */
  public @Nullable String firstMember() {
    expect(isObject(), "an object");
    return nextMember();
  }

  /** Returns the next name and moves to its value, or null at the end of the object. */
  public @Nullable String nextMember() {
    String name;
    try {
      name = parser.nextFieldName();
    } catch (IOException e) {
      throw unreadable(e);
    }
    if (name != null) {
      next();
    }
    return name;
  }

  /** As {@link #firstMember()}, and quicker if the name is the likely one. */
  public @Nullable String firstMember(SerializedString likely) {
    expect(isObject(), "an object");
    return nextMember(likely);
  }

  /** As {@link #nextMember()}, and quicker if the name is the likely one: it is not looked up. */
  public @Nullable String nextMember(SerializedString likely) {
    boolean guessed;
    try {
      guessed = parser.nextFieldName(likely);
    } catch (IOException e) {
      throw unreadable(e);
    }
    String name =
        guessed ? likely.getValue() : parser.hasToken(JsonToken.FIELD_NAME) ? name() : null;
    if (name != null) {
      next();
    }
    return name;
  }

  /**
   * The same for objects that mostly start with certain names. Call it for each position in turn,
   * from 0.
   */
  public @Nullable String memberAt(int position, SerializedString[] likely) {
    if (position == 0) {
      return firstMember(likely[0]);
    }
    return position < likely.length ? nextMember(likely[position]) : nextMember();
  }

  /** Reads one member of an object and skips the others; null if it is not there. */
  public <T> @Nullable T member(String wanted, Function<JsonIn, T> decoder) {
    T value = null;
    for (String name = firstMember(); name != null; name = nextMember()) {
      if (name.equals(wanted)) {
        value = decoder.apply(this);
      } else {
        skip();
      }
    }
    return value;
  }

  /** As {@link #member}, for one that must be there. */
  public <T> T requiredMember(String wanted, Function<JsonIn, T> decoder) {
    return required(member(wanted, decoder), wanted);
  }

  /** Reads an object's one array of answers, which must be as many as were asked for. */
  public <T> List<T> answers(String member, int asked, Function<JsonIn, T> element) {
    List<T> answers = requiredMember(member, in -> in.list(element));
    if (answers.size() != asked) {
      throw new SearchException(
          "The reply has " + answers.size() + " " + member + " for " + asked + " requests");
    }
    return answers;
  }

  /** Skips an object, and returns how many members it has. */
  public int skipObject() {
    int members = 0;
    for (String name = firstMember(); name != null; name = nextMember()) {
      skip();
      members++;
    }
    return members;
  }

  /** Reads each element of an array into an unmodifiable list. */
  public <T> List<T> list(Function<JsonIn, T> element) {
    List<T> elements = new ArrayList<>();
    forEach(in -> elements.add(element.apply(in)));
    return Collections.unmodifiableList(elements);
  }

  /** Within an array, moves to its next element; false at its end. */
  public boolean nextElement() {
    return next() != JsonToken.END_ARRAY;
  }

  /** Hands each element of an array to a decoder. */
  public void forEach(Consumer<JsonIn> element) {
    expect(isArray(), "an array");
    while (nextElement()) {
      element.accept(this);
    }
  }

  /** The name of the member that the reader is at. */
  public String name() {
    return parser.getParsingContext().getCurrentName();
  }

  public boolean isObject() {
    return parser.hasToken(JsonToken.START_OBJECT);
  }

  public boolean isArray() {
    return parser.hasToken(JsonToken.START_ARRAY);
  }

  public boolean isString() {
    return parser.hasToken(JsonToken.VALUE_STRING);
  }

  public boolean isNull() {
    return parser.hasToken(JsonToken.VALUE_NULL);
  }

  /** The text of a string, number or boolean. */
  public String text() {
    expect(token().isScalarValue() && !isNull(), "text");
    try {
      return parser.getText();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  public @Nullable String textOrNull() {
    return isNull() ? null : text();
  }

  public long longValue() {
    expect(parser.hasToken(JsonToken.VALUE_NUMBER_INT), "a whole number");
    try {
      return parser.getLongValue();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  public int intValue() {
    long value = longValue();
    expect(value == (int) value, "a 32-bit number");
    return (int) value;
  }

  /** A number, or a string that holds one: engines quote {@code NaN} and the infinities. */
  public double doubleValue() {
    try {
      return token().isNumeric() ? parser.getDoubleValue() : Double.parseDouble(text());
    } catch (IOException e) {
      throw unreadable(e);
    } catch (NumberFormatException e) {
      throw unexpected("a number");
    }
  }

  /** Empty for null, and for the NaN and infinities that stand for no value. */
  public OptionalDouble optionalDouble() {
    double value = isNull() ? Double.NaN : doubleValue();
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  public boolean booleanValue() {
    expect(token().isBoolean(), "true or false");
    return parser.hasToken(JsonToken.VALUE_TRUE);
  }

  /** The current value as compact JSON, with each number's digits as they came. */
  public String rawValue() {
    String plain = isArray() ? plainArray() : null;
    if (plain == null) {
      return Json.text(out -> out.copy(this), null);
    }
    skip();
    return plain;
  }

  /**
   * The current array as it stands, if it is flat, compact ASCII, as most hits' sort values are.
   */
  private @Nullable String plainArray() {
    byte[] json = content;
    int start = startOf('[');
    boolean quoted = false;
    for (int at = start + 1; json != null && start >= 0 && at < json.length; at++) {
      byte next = json[at];
      if (next == ']' && !quoted) {
        return new String(json, start, at + 1 - start, StandardCharsets.ISO_8859_1);
      }
      if (next < ' ' || next == '\\' || (!quoted && (next == ' ' || next == '[' || next == '{'))) {
        break;
      }
      quoted ^= next == '"';
    }
    return null;
  }

  public void skip() {
    try {
      parser.skipChildren();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** Returns a member that the object just read had to contain. */
  public <T> T required(@Nullable T value, String member) {
    if (value == null) {
      throw new SearchException("The reply lacks \"" + member + "\" at " + where());
    }
    return value;
  }

  /** The failure for a current token that is not what the decoder needs. */
  public SearchException unexpected(String expected) {
    return new SearchException(
        "Expected " + expected + " at " + where() + " of the reply, but found " + token());
  }

  private void expect(boolean holds, String expected) {
    if (!holds) {
      throw unexpected(expected);
    }
  }

  private String where() {
    String pointer = parser.getParsingContext().pathAsPointer().toString();
    return pointer.isEmpty() ? "the top" : pointer;
  }

  /** The failure for a reply that broke off or is not JSON. */
  public static SearchException unreadable(IOException cause) {
    if (cause instanceof StreamConstraintsException limit) {
      return new SearchException(
          "The reply is past a limit (the client's maxReplyDepth sets that of depth): "
              + limit.getOriginalMessage(),
          cause);
    }
    String problem =
        cause instanceof JsonProcessingException json
            ? json.getOriginalMessage()
            : cause.toString();
    return new SearchException("The reply was cut off or is not JSON: " + problem, cause);
  }
}
