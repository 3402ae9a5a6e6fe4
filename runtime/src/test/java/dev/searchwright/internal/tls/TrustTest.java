package dev.searchwright.internal.tls;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Named.named;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.cert.Certificate;
import java.util.Arrays;
import java.util.Base64;
import java.util.stream.Stream;
import javax.net.ssl.X509TrustManager;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class TrustTest {
  @TempDir Path folder;

  static Stream<Named<byte[]>> spellings() throws GeneralSecurityException {
    String pem = TestKeys.pem("CERTIFICATE", TestKeys.certificate("node"));
    return Stream.of(
        named("DER", TestKeys.certificate("node")),
        text("PEM", pem),
        text("byte-order mark", "\uFEFF" + pem),
        named("UTF-16", pem.getBytes(StandardCharsets.UTF_16)),
        named(
            "UTF-16 from PowerShell",
            ("\uFEFF" + pem.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE)),
        named("UTF-16 without a mark", pem.getBytes(StandardCharsets.UTF_16LE)),
        text("indented", "ca.crt: |\n" + pem.indent(4)),
        text("one line", pem.replace("\n", " ")),
        text("a JSON string", "\"" + pem.replace("\n", "\\n") + "\""),
        text("in Base64", Base64.getEncoder().encodeToString(pem.getBytes(UTF_8))),
        text("after its key", TestKeys.pem("PRIVATE KEY", TestKeys.key("node")) + pem));
  }

  private static Named<byte[]> text(String name, String content) {
    return named(name, content.getBytes(UTF_8));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void readsTheCertificate(byte[] content) throws Exception {
    assertThat(trusted(content)).containsExactly(TestKeys.store("node").getCertificate("node"));
  }

  @Test
  void readsEachCertificateOfFilesThatWereJoined() throws Exception {
    String joined =
        "\uFEFF"
            + TestKeys.pem("CERTIFICATE", TestKeys.certificate("node")).strip()
            + "\uFEFF"
            + TestKeys.pem("CERTIFICATE", TestKeys.certificate("client"));

    assertThat(trusted(joined.getBytes(UTF_8))).hasSize(2);
  }

  static Stream<Arguments> otherFiles() throws Exception {
    String pem = TestKeys.pem("CERTIFICATE", TestKeys.certificate("node"));
    return Stream.of(
        arguments("it is empty", new byte[0]),
        arguments("it is a private key", TestKeys.key("client")),
        arguments(
            "it is a private key",
            TestKeys.pem("EC PRIVATE KEY", TestKeys.traditionalKey("node")).getBytes(UTF_8)),
        arguments(
            "it is an encrypted private key",
            TestKeys.pem("ENCRYPTED PRIVATE KEY", new byte[9]).getBytes(UTF_8)),
        arguments("it is a public key", TestKeys.pem("PUBLIC KEY", new byte[9]).getBytes(UTF_8)),
        arguments(
            "it is a request", TestKeys.pem("CERTIFICATE REQUEST", new byte[9]).getBytes(UTF_8)),
        arguments("it is a PKCS#12 key store", TestKeys.storeFile("node", "PKCS12")),
        arguments("it is a Java key store", TestKeys.storeFile("node", "JKS")),
        arguments("it is neither PEM nor DER", "<html>Please sign in</html>".getBytes(UTF_8)),
        arguments("is cut off", (pem + pem.substring(0, 200)).getBytes(UTF_8)),
        arguments(
            "cannot be read as PEM or DER", Arrays.copyOf(TestKeys.certificate("node"), 100)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("otherFiles")
  void saysWhatAnotherFileIs(String message, byte[] content) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> trusted(content))
        .withMessageContainingAll("ca.crt", message);
  }

  @Test
  void saysThatAFileIsMissing() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Trust.in(folder.resolve("absent")))
        .withMessageEndingWith("absent does not exist");
  }

  private Certificate[] trusted(byte[] content) throws IOException {
    return ((X509TrustManager) Trust.in(Files.write(folder.resolve("ca.crt"), content))[0])
        .getAcceptedIssuers();
  }
}
