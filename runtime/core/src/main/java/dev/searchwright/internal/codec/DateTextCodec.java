package dev.searchwright.internal.codec;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import java.math.BigDecimal;

/** A string that is mapped as a date. Documents keep its spelling; keys are in the first format. */
final class DateTextCodec extends DateCodec<String> {
  DateTextCodec(DateFormats formats) {
    super(
        new DateType<>(formats::parse, time -> Json.plain(formats.write(time)), text -> text),
        formats);
  }

  @Override
  public Fragment stored(String value) {
    formats.parse(value);
    return Fragment.of(value);
  }

  @Override
  public String read(JsonIn in) {
    return in.text();
  }

  @Override
  public Fragment respelled(JsonIn in) {
    // When it filters a source, the engine rewrites a fraction as 1.7E12, which is not a date.
    boolean isRewritten = in.token().isNumeric() && in.text().matches("[-\\d.]+E\\d\\d?");
    return Fragment.of(isRewritten ? new BigDecimal(in.text()).toPlainString() : in.text());
  }

  @Override
  public boolean isNativeToJackson() {
    return true;
  }
}
