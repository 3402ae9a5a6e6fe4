package dev.searchwright.internal.binding;

import com.fasterxml.jackson.core.Base64Variant;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.JsonTokenId;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import java.io.IOException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Shows Jackson one source, with the {@code _id} in the place of an id that it lacks. It stops at
 * the first sign that the source is not in its class's shape.
 */
@SuppressWarnings("ReferenceEquality") // Parsers and their contexts have only identity.
final class SourceParser extends JsonParserDelegate {
  private final JsonIn in;
  private final JsonParser reply;
  private final JsonStreamContext top;
  private final @Nullable Suspects suspects;
  private final String id;

  /** Null once the id has been seen, or if there is none to fill in. */
  private @Nullable DocumentId wanted;

  private boolean atId;
  private @Nullable Predicate<JsonIn> misleading;

  /** Jackson asks for these several times for each token, so they are kept at hand. */
  private @Nullable JsonToken current;

  private String name = "";

  /** Also tells what a user's deserializer that swallows the exception would hide. */
  boolean stopped;

  /** Without suspects, the source is taken as it is. */
  SourceParser(JsonIn in, @Nullable Suspects suspects, @Nullable DocumentId wanted, String id) {
    super(in.parser());
    this.in = in;
    this.reply = in.parser();
    this.top = reply.getParsingContext();
    this.current = reply.currentToken();
    this.suspects = suspects;
    this.wanted = wanted;
    this.id = id;
  }

  @Override
  public @Nullable JsonToken nextToken() throws IOException {
    boolean plainValue = current == JsonToken.FIELD_NAME && misleading == null && !atId;
    current = plainValue ? delegate.nextToken() : advance();
    return current;
  }

  private @Nullable JsonToken advance() throws IOException {
    if (delegate != reply) {
      JsonToken filled = delegate.nextToken();
      if (filled != null) {
        return filled;
      }
      delegate = reply;
    }
    String member = reply.nextFieldName();
    if (member == null) {
      return misleading == null && wanted == null
          ? reply.currentToken()
          : watch(reply.currentToken());
    }
    enter(member);
    return JsonToken.FIELD_NAME;
  }

  private void enter(String member) {
    name = member;
    misleading = suspects == null ? null : suspects.in(member);
    atId =
        wanted != null && member.equals(wanted.field().name()) && reply.getParsingContext() == top;
  }

  private @Nullable JsonToken watch(@Nullable JsonToken token) throws IOException {
    if (token == JsonToken.END_OBJECT) {
      misleading = null;
      return wanted != null && reply.getParsingContext() == top.getParent()
          ? fill(wanted, true)
          : token;
    }
    if (atId && wanted != null) {
      if (token == JsonToken.VALUE_NULL || wanted.field().isIdOnly()) {
        reply.skipChildren();
        return fill(wanted, false);
      }
      wanted = null;
    }
    if (misleading != null && misleading.test(in)) {
      stopped = true;
      throw new OtherSpelling();
    }
    return token;
  }

  /** Goes on with the id: as one more member, or as the value of the current one. */
  private JsonToken fill(DocumentId property, boolean asMember) throws IOException {
    wanted = null;
    atId = false;
    name = property.field().name();
    String json = property.isText() ? id : property.json(id);
    if (json == null) {
      return reply.currentToken();
    }
    TokenBuffer tokens = new TokenBuffer(reply.getCodec(), false);
    if (asMember) {
      tokens.writeStartObject();
      tokens.writeFieldName(property.field().name());
    }
    if (property.isText()) {
      tokens.writeString(id);
    } else {
      tokens.copyCurrentEvent(Json.read(json).parser());
    }
    delegate = tokens.asParser();
    if (asMember) {
      tokens.writeEndObject();
      delegate.nextToken();
    }
    return delegate.nextToken();
  }

  @Override
  public @Nullable JsonToken nextValue() throws IOException {
    JsonToken token = nextToken();
    return token == JsonToken.FIELD_NAME ? nextToken() : token;
  }

  @Override
  public JsonParser skipChildren() throws IOException {
    current = delegate.skipChildren().currentToken();
    return this;
  }

  @Override
  public void clearCurrentToken() {
    delegate.clearCurrentToken();
    current = null;
  }

  @Override
  public @Nullable JsonToken currentToken() {
    return current;
  }

  @Override
  public boolean hasToken(JsonToken token) {
    return current == token;
  }

  @Override
  public boolean hasTokenId(int tokenId) {
    return currentTokenId() == tokenId;
  }

  @Override
  public boolean isExpectedStartObjectToken() {
    return current == JsonToken.START_OBJECT;
  }

  @Override
  public boolean isExpectedNumberIntToken() {
    return current == JsonToken.VALUE_NUMBER_INT;
  }

  @Override
  public @Nullable String nextFieldName() throws IOException {
    return nextToken() == JsonToken.FIELD_NAME ? name : null;
  }

  @Override
  public int currentTokenId() {
    return current == null ? JsonTokenId.ID_NO_TOKEN : current.id();
  }

  @Override
  public @Nullable String currentName() throws IOException {
    return current == JsonToken.FIELD_NAME ? name : delegate.currentName();
  }

  /** A failure in the middle of a string would leave the reply unreadable. */
  @Override
  public byte[] getBinaryValue(Base64Variant variant) throws IOException {
    delegate.finishToken();
    return delegate.getBinaryValue(variant);
  }

  /** Jackson lets a plain {@code IOException} through without wrapping it. */
  private static final class OtherSpelling extends IOException {
    private static final long serialVersionUID = 1L;

    @Override
    public synchronized Throwable fillInStackTrace() {
      return this;
    }
  }
}
