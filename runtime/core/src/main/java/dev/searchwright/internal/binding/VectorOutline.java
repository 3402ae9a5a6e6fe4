package dev.searchwright.internal.binding;

import com.fasterxml.jackson.core.JsonToken;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.schema.FieldModel;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Predicate;

/** A vector: an array of numbers or, in Elasticsearch, a string of its bytes. */
final class VectorOutline extends Outline {
  VectorOutline(FieldModel<?> field, Holder holder) {
    super(field, holder);
  }

  @Override
  boolean hasMembers() {
    return false;
  }

  @Override
  Predicate<JsonIn> misleading() {
    return JsonIn::isString;
  }

  @Override
  List<Stored> values(List<Stored> found, List<Misfit> notes) {
    return Lists.map(
        found,
        vector ->
            vector instanceof Stored.Scalar encoded && encoded.token() == JsonToken.VALUE_STRING
                ? decoded(encoded.text())
                : vector);
  }

  /** Two hexadecimal digits for each byte, or big-endian floats in Base64. */
  private Stored decoded(String text) {
    int dimensions = Integer.parseInt(String.valueOf(field.parameters().text("dims")));
    try {
      ByteBuffer bytes =
          ByteBuffer.wrap(
              text.length() == 2 * dimensions
                  ? HexFormat.of().parseHex(text)
                  : Base64.getDecoder().decode(text));
      boolean floats = bytes.remaining() == Float.BYTES * dimensions;
      if (floats || bytes.remaining() == dimensions) {
        List<Stored> numbers = new ArrayList<>();
        while (bytes.hasRemaining()) {
          float number = floats ? bytes.getFloat() : (float) bytes.get();
          numbers.add(new Stored.Scalar(JsonToken.VALUE_STRING, Float.toString(number)));
        }
        return new Stored.Array(numbers);
      }
    } catch (IllegalArgumentException e) {
      throw new Misfit(field.path(), "the stored string is neither hexadecimal nor Base64");
    }
    throw new Misfit(
        field.path(), "the stored string is not a vector of " + dimensions + " dimensions");
  }
}
