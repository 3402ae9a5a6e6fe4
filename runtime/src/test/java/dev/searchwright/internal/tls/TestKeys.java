package dev.searchwright.internal.tls;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Arrays;
import java.util.Base64;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Two self-signed certificates, made for this run: the node's on an EC key, and the client's on
 * RSA.
 */
final class TestKeys {
  static final String PASSWORD = "store-password";
  private static final Map<String, KeyStore> STORES = new ConcurrentHashMap<>();

  private TestKeys() {}

  /**
   * @param name "node" or "client"
   */
  static KeyStore store(String name) {
    return STORES.computeIfAbsent(name, TestKeys::generate);
  }

  private static KeyStore generate(String name) {
    try {
      Path file = Files.createTempDirectory("keys").resolve("keys.p12");
      String keytool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
      Process process =
          new ProcessBuilder(
                  keytool,
                  "-J-XX:TieredStopAtLevel=1",
                  "-genkeypair",
                  "-alias",
                  name,
                  "-keyalg",
                  name.equals("node") ? "EC" : "RSA",
                  "-dname",
                  "CN=" + name,
                  "-ext",
                  "san=ip:127.0.0.1",
                  "-keystore",
                  file.toString(),
                  "-storepass",
                  PASSWORD)
              .redirectErrorStream(true)
              .start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertThat(process.waitFor()).as(output).isZero();
      KeyStore store = KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
      Files.delete(file);
      Files.delete(file.getParent());
      return store;
    } catch (IOException | GeneralSecurityException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  static byte[] certificate(String name) throws GeneralSecurityException {
    return store(name).getCertificate(name).getEncoded();
  }

  /** In PKCS#8. */
  static byte[] key(String name) throws GeneralSecurityException {
    return store(name).getKey(name, PASSWORD.toCharArray()).getEncoded();
  }

  /** In OpenSSL's older form, which is the last value within PKCS#8. */
  static byte[] traditionalKey(String name) throws GeneralSecurityException {
    byte[] key = key(name);
    int algorithm = Der.contentStart(key, 0) + 3;
    return Arrays.copyOfRange(
        key, Der.contentStart(key, algorithm + 2 + key[algorithm + 1]), key.length);
  }

  static byte[] storeFile(String name, String type) throws IOException, GeneralSecurityException {
    KeyStore copy = KeyStore.getInstance(type);
    copy.load(null, null);
    copy.setKeyEntry(
        name,
        store(name).getKey(name, PASSWORD.toCharArray()),
        PASSWORD.toCharArray(),
        store(name).getCertificateChain(name));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    copy.store(bytes, PASSWORD.toCharArray());
    return bytes.toByteArray();
  }

  static String pem(String label, byte[] der) {
    return "-----BEGIN "
        + label
        + "-----\n"
        + Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(der)
        + "\n-----END "
        + label
        + "-----\n";
  }
}
