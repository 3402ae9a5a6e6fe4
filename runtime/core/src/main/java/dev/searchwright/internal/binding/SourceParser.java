package dev.searchwright.internal.binding;

import com.fasterxml.jackson.core.Base64Variant;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import dev.searchwright.internal.json.Json;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Shows Jackson one source, with the {@code _id} in the place of an id that it lacks. */
final class SourceParser extends JsonParserDelegate {
  private final JsonParser reply;
  private final JsonStreamContext top;
  private final String id;

  /** Null once the id has been seen, or if there is none to fill in. */
  private @Nullable DocumentId wanted;

  SourceParser(JsonParser reply, @Nullable DocumentId wanted, String id) {
    super(reply);
    this.reply = reply;
    this.top = reply.getParsingContext();
    this.wanted = wanted;
    this.id = id;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public @Nullable JsonToken nextToken() throws IOException {
    JsonToken token = delegate.nextToken();
    if (token == null && delegate != reply) {
      delegate = reply;
      token = reply.nextToken();
    }
    return wanted == null || token == JsonToken.FIELD_NAME ? token : watchForId(wanted, token);
  }

  @SuppressWarnings("ReferenceEquality")
  private @Nullable JsonToken watchForId(DocumentId property, @Nullable JsonToken token)
      throws IOException {
    JsonStreamContext context = reply.getParsingContext();
    if (token == JsonToken.END_OBJECT && context == top.getParent()) {
      return fill(property, true);
    }
    boolean onTop =
        context == top || (context.getParent() == top && token != null && token.isStructStart());
    if (onTop && property.field().name().equals(top.getCurrentName())) {
      wanted = null;
      return token == JsonToken.VALUE_NULL ? fill(property, false) : token;
    }
    return token;
  }

  /** Goes on with the id: as one more member, or as the value of the current one. */
  private JsonToken fill(DocumentId property, boolean asMember) throws IOException {
    wanted = null;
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

  /** A failure in the middle of a string would leave the reply unreadable. */
  @Override
  public byte[] getBinaryValue(Base64Variant variant) throws IOException {
    delegate.finishToken();
    return delegate.getBinaryValue(variant);
  }
}
