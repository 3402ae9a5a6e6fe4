package dev.searchwright.internal.tls;

import java.io.ByteArrayOutputStream;
import java.security.PublicKey;
import java.util.Arrays;

/** The little of DER that it takes to tell files apart, and to give an OpenSSL key to the JDK. */
final class Der {
  static final int INTEGER = 0x02;
  static final int SEQUENCE = 0x30;
  private static final int OCTET_STRING = 0x04;

  private Der() {}

  /** Where the content of the value at this offset starts, after its tag and length. */
  static int contentStart(byte[] der, int offset) {
    int length = der[offset + 1];
    return offset + 2 + (length < 0 ? length & 0x7F : 0);
  }

  /** Wraps an RSA or EC key of OpenSSL's older form in PKCS#8, under its public key's algorithm. */
  static byte[] pkcs8(byte[] traditionalKey, PublicKey publicKey) {
    byte[] info = publicKey.getEncoded();
    int start = contentStart(info, 0);
    // The algorithm's name and parameters take less than 128 bytes, so their length is one byte.
    byte[] algorithm = Arrays.copyOfRange(info, start, start + 2 + (info[start + 1] & 0x7F));
    return value(
        SEQUENCE, value(INTEGER, new byte[1]), algorithm, value(OCTET_STRING, traditionalKey));
  }

  private static byte[] value(int tag, byte[]... parts) {
    int length = Arrays.stream(parts).mapToInt(part -> part.length).sum();
    ByteArrayOutputStream der = new ByteArrayOutputStream();
    der.write(tag);
    if (length >= 0x100) {
      der.write(0x82);
      der.write(length >> 8);
    } else if (length >= 0x80) {
      der.write(0x81);
    }
    der.write(length);
    Arrays.stream(parts).forEach(der::writeBytes);
    return der.toByteArray();
  }
}
