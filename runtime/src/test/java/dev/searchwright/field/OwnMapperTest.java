package dev.searchwright.field;

import static dev.searchwright.field.OwnMapperTestInvoiceFields.INVOICE;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.jsontype.impl.LaissezFaireSubTypeValidator;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import dev.searchwright.annotation.Document;
import dev.searchwright.search.DocumentMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** A mapper that would store other names or values than the descriptors search for is refused. */
@SuppressWarnings("JavaUtilDate") // Users have it.
class OwnMapperTest {
  enum State {
    OPEN,
    PAID
  }

  record Reference(@JsonValue String text) {}

  record Card(String lastDigits) {}

  @Document(index = "invoices")
  static class Invoice {
    public Reference reference;
    public LocalDate dueOn;
    public State state;
    public Card payment;
    public UUID token;
    public Date seen;
    public List<String> tags;
  }

  abstract static class DateAsText {
    @JsonSerialize(using = ToStringSerializer.class)
    public Date seen;
  }

  private static final class Shouting extends JsonSerializer<Reference> {
    @Override
    public void serialize(Reference value, JsonGenerator json, SerializerProvider provider)
        throws IOException {
      json.writeString(value.text.toUpperCase(Locale.ROOT));
    }
  }

  @Test
  void otherNames() {
    assertRefused(
        new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE),
        "only the descriptors have [dueOn]; only the mapper has [due_on]",
        "payment.last_digits",
        "-Asearchwright.naming");
  }

  @Test
  void enumsByIndex() {
    assertRefused(
        new ObjectMapper().enable(SerializationFeature.WRITE_ENUMS_USING_INDEX),
        "state: queries send OPEN, but the mapper writes 0");
  }

  @Test
  void aSerializerOfItsOwn() {
    assertRefused(
        new ObjectMapper()
            .registerModule(new SimpleModule().addSerializer(Reference.class, new Shouting())),
        "reference: queries send the plain value",
        "Shouting",
        "@Codec");
  }

  @Test
  void binaryUuids() {
    ObjectMapper binary = new ObjectMapper();
    binary.configOverride(UUID.class).setFormat(JsonFormat.Value.forShape(JsonFormat.Shape.BINARY));
    assertRefused(
        binary,
        "token: queries send 00000000-0000-0001-0000-000000000002, but the mapper writes AAAA");
  }

  @Test
  void aMixInForADate() {
    assertRefused(
        new ObjectMapper().addMixIn(Invoice.class, DateAsText.class),
        "seen: queries send the plain value");
  }

  @Test
  void defaultTyping() {
    assertRefused(
        new ObjectMapper().activateDefaultTyping(LaissezFaireSubTypeValidator.instance),
        "tags: the mapper wraps it in a type id");
  }

  private static void assertRefused(ObjectMapper mapper, String... says) {
    InputStream reply =
        new ByteArrayInputStream("{\"hits\":{\"hits\":[]}}".getBytes(StandardCharsets.UTF_8));
    assertThatIllegalStateException()
        .isThrownBy(() -> INVOICE.search().read(reply, DocumentMapper.of(mapper)))
        .withMessageContainingAll(says);
  }
}
