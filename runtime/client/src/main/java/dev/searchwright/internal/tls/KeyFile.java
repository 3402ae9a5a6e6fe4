package dev.searchwright.internal.tls;

import dev.searchwright.internal.base.Checks;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file of certificates or keys, however an editor, a shell or a YAML file has left its text. */
final class KeyFile {
  /** What a file, or a PEM block in it, holds. */
  enum Kind {
    CERTIFICATE("a certificate"),
    PRIVATE_KEY("a private key"),
    ENCRYPTED_KEY("an encrypted private key"),
    PUBLIC_KEY("a public key"),
    REQUEST("a request for a certificate"),
    PKCS12("a PKCS#12 key store"),
    JKS("a Java key store"),
    OTHER("neither PEM nor DER");

    final String description;

    Kind(String description) {
      this.description = description;
    }
  }

  /**
   * @param traditional whether it is a key in its algorithm's own form, and not in PKCS#8
   */
  @SuppressWarnings("ArrayRecordComponent") // It never leaves this package.
  record Block(Kind kind, byte[] der, boolean traditional) {}

  private static final Pattern BEGIN = Pattern.compile("-----BEGIN ([^-]+)-----");
  private static final Pattern BASE64 = Pattern.compile("[A-Za-z0-9+/=\\s]{64,}");
  private static final Pattern ESCAPED_BREAK = Pattern.compile("\\\\[rn]");
  private static final int MAX_BYTES = 16 << 20;

  /** Such as "The CA file ca.crt". */
  final String name;

  final byte[] bytes;
  private final List<Block> blocks = new ArrayList<>();

  KeyFile(String role, Path path) {
    this.name = role + " " + Checks.present(path, role);
    try (InputStream in = Files.newInputStream(path)) {
      this.bytes = in.readNBytes(MAX_BYTES + 1);
    } catch (NoSuchFileException e) {
      throw new IllegalArgumentException(name + " does not exist", e);
    } catch (IOException e) {
      throw new IllegalArgumentException(name + " cannot be read: " + e, e);
    }
    Checks.that(bytes.length <= MAX_BYTES, name, "is too large to be certificates or keys");
    read(bytes);
  }

  private void read(byte[] content) {
    // PEM is ASCII, so without its zero bytes UTF-16 reads the same as UTF-8.
    String text = new String(content, StandardCharsets.ISO_8859_1).replace("\0", "");
    Matcher begin = BEGIN.matcher(text);
    while (begin.find()) {
      int end = text.indexOf("-----", begin.end());
      Checks.that(
          end >= 0 && text.startsWith("-----END", end),
          name,
          "is cut off: its " + begin.group(1) + " has no END line");
      blocks.add(pem(begin.group(1), text.substring(begin.end(), end)));
    }
    if (blocks.isEmpty() && BASE64.matcher(text).matches()) {
      // As a Kubernetes secret shows it.
      read(base64(text));
    } else if (blocks.isEmpty() && content.length > 0) {
      blocks.add(new Block(binaryKind(content), content, false));
    }
  }

  private Block pem(String label, String body) {
    if (label.contains("ENCRYPTED") || body.contains("Proc-Type:")) {
      return new Block(Kind.ENCRYPTED_KEY, new byte[0], false);
    }
    Kind kind =
        label.endsWith("PRIVATE KEY")
            ? Kind.PRIVATE_KEY
            : label.endsWith("PUBLIC KEY")
                ? Kind.PUBLIC_KEY
                : label.endsWith("REQUEST")
                    ? Kind.REQUEST
                    : label.equals("PKCS12")
                        ? Kind.PKCS12
                        : label.contains("CERTIFICATE") || label.startsWith("PKCS")
                            ? Kind.CERTIFICATE
                            : Kind.OTHER;
    return new Block(kind, base64(body), !label.equals("PRIVATE KEY"));
  }

  private byte[] base64(String text) {
    try {
      return Base64.getMimeDecoder().decode(ESCAPED_BREAK.matcher(text).replaceAll(""));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          name + " is damaged: its Base64 text cannot be decoded", e);
    }
  }

  /**
   * In DER, a key store starts with the version 3, a key with 0 or 1, and a certificate with none.
   */
  private static Kind binaryKind(byte[] content) {
    int magic = content.length < 16 ? 0 : ByteBuffer.wrap(content).getInt();
    if (magic == 0xFEEDFEED || magic == 0xCECECECE) {
      return Kind.JKS;
    }
    if (magic >>> 24 != Der.SEQUENCE) {
      return Kind.OTHER;
    }
    int first = Der.contentStart(content, 0);
    if (first + 2 < content.length && content[first] == Der.INTEGER) {
      return content[first + 2] == 3 ? Kind.PKCS12 : Kind.PRIVATE_KEY;
    }
    return Kind.CERTIFICATE;
  }

  List<Block> all(Kind kind) {
    return blocks.stream().filter(block -> block.kind == kind).toList();
  }

  boolean has(Kind kind) {
    return !all(kind).isEmpty();
  }

  /** The failure for a file that lacks what is wanted. It says what the file is instead. */
  IllegalArgumentException lacks(String wanted, String advice) {
    String found =
        blocks.stream()
            .map(Block::kind)
            .min(Comparator.naturalOrder())
            .map(kind -> kind.description)
            .orElse("empty");
    return new IllegalArgumentException(
        name + " holds no " + wanted + ": it is " + found + ". " + advice);
  }

  /** Its certificates in their order. There is at least one. */
  List<Certificate> certificates(String advice) {
    List<Certificate> certificates = new ArrayList<>();
    try {
      CertificateFactory factory = CertificateFactory.getInstance("X.509");
      for (Block block : all(Kind.CERTIFICATE)) {
        certificates.addAll(factory.generateCertificates(new ByteArrayInputStream(block.der)));
      }
    } catch (CertificateException e) {
      throw new IllegalArgumentException(name + " cannot be read as PEM or DER: " + e, e);
    }
    if (certificates.isEmpty()) {
      throw lacks("certificate", advice);
    }
    return certificates;
  }
}
