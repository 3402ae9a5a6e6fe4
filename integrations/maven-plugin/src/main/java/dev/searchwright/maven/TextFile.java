package dev.searchwright.maven;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;

/** Reads a JSON text in any of Unicode's encodings, with or without a byte-order mark. */
final class TextFile {
  private TextFile() {}

  static String read(Path file) {
    byte[] bytes;
    try {
      bytes = Files.readAllBytes(file);
    } catch (NoSuchFileException e) {
      throw new IllegalArgumentException("There is no file " + file, e);
    } catch (IOException e) {
      throw new IllegalArgumentException(file + " cannot be read: " + e.getMessage(), e);
    }
    Charset charset = charset(bytes);
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true);
    String text = decoded.flip().toString();
    if (result.isError()) {
      throw new IllegalArgumentException(
          file
              + " is not "
              + charset
              + " in line "
              + text.split("\r\n|[\r\n]", -1).length
              + ", and does not say which code page it has. Save it as UTF-8");
    }
    // Some tools add a second mark, and DOS ends a text with Ctrl-Z.
    return text.replaceFirst("^\uFEFF+", "").replaceFirst("\\x1A\\z", "");
  }

  /** Without a mark, the zero bytes of the first character tell, as JSON starts with ASCII. */
  private static Charset charset(byte[] bytes) {
    String start = HexFormat.ofDelimiter(" ").formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.startsWith("00 00")) {
      return Charset.forName("UTF-32BE");
    }
    if (start.matches("(ff fe|.. 00) 00 00")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.matches("(fe ff|00 ..).*")) {
      return StandardCharsets.UTF_16BE;
    }
    return start.matches("(ff fe|.. 00).*") ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
  }
}
