package dev.searchwright.it.fuzz;

import static dev.searchwright.it.fuzz.SpecimenFields.SPECIMEN;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.searchwright.search.Cursor;
import dev.searchwright.search.Search;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.List;
import java.util.zip.CRC32;

/** Cursors: any text, and any sort values behind a right header and checksum. */
public final class CursorFuzzer {
  private static final Search<Specimen> SEARCH =
      SPECIMEN.search().sort(SPECIMEN.count.asc()).size(1);
  private static final int HEADER = 9;
  private static final byte[] GENUINE =
      Base64.getUrlDecoder()
          .decode(
              SEARCH
                  .after(Cursor.START)
                  .read(
                      new ByteArrayInputStream(
                          "{\"hits\":{\"hits\":[{\"_id\":\"1\",\"sort\":[1,\"1\"]}]}}"
                              .getBytes(UTF_8)))
                  .nextCursor()
                  .orElseThrow()
                  .toString());

  private CursorFuzzer() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] input) {
    ByteBuffer forged =
        ByteBuffer.allocate(HEADER + input.length + Integer.BYTES)
            .put(GENUINE, 0, HEADER)
            .put(input);
    CRC32 checksum = new CRC32();
    checksum.update(forged.array(), 0, forged.position());
    forged.putInt((int) checksum.getValue());
    Base64.Encoder encoder = Base64.getUrlEncoder().withoutPadding();
    for (String text :
        List.of(
            new String(input, UTF_8),
            encoder.encodeToString(input),
            encoder.encodeToString(forged.array()))) {
      Specimen.allowing(
          IllegalArgumentException.class, () -> SEARCH.after(Cursor.parse(text)).toJson());
    }
  }
}
