package dev.searchwright.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Credentials are sent, and are in no message. */
class LoginTest {
  private static final Map<String, String> USER =
      Map.of("SEARCHWRIGHT_USERNAME", "env", "SEARCHWRIGHT_PASSWORD", "hunter2");

  private FakeIndex index;

  @BeforeEach
  void start() throws IOException {
    index = new FakeIndex(Scaffolds.strict(""));
  }

  @AfterEach
  void stop() {
    index.close();
  }

  private static String basic(String pair) {
    return "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(StandardCharsets.UTF_8));
  }

  static Stream<Arguments> logins() {
    Login.Account server = new Login.Account("server", "hunter2");
    return Stream.of(
        Arguments.of("", null, USER, basic("env:hunter2")),
        Arguments.of("", null, Map.of("SEARCHWRIGHT_API_KEY", "hunter2\n"), "ApiKey hunter2"),
        Arguments.of("", null, Map.of("SEARCHWRIGHT_TOKEN", "hunter2"), "Bearer hunter2"),
        Arguments.of("", server, USER, basic("server:hunter2")),
        Arguments.of("", new Login.Account("", "hunter2"), USER, "ApiKey hunter2"),
        Arguments.of("url:hunter2%21@", server, USER, basic("url:hunter2!")),
        Arguments.of("url:hunter2@ /#+%@", null, Map.of(), basic("url:hunter2@ /#+%")));
  }

  @ParameterizedTest
  @MethodSource("logins")
  void credentialsAreSentAndNotShown(
      String inUrl, Login.Account server, Map<String, String> variables, String header) {
    index.forbidden = "_mapping";
    Login login = new Login(index.url().replace("//", "//" + inUrl), server, variables, null);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> index.scaffold(login))
        .withMessageContaining("-Dsearchwright.server")
        .withMessageNotContaining("hunter2")
        .withMessageNotContaining(header.split(" ", 2)[1]);
    assertThat(index.authorization).isEqualTo(header);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "me:hunter2@localhost:9200",
        "http://me:hunter2@local host",
        "http://me:hunter2",
        "http://localhost?key=hunter2"
      })
  void aBadUrlIsNotQuoted(String url) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Login(url, null, Map.of(), null).connect())
        .withMessageNotContaining("hunter2")
        .withNoCause();
  }

  @Test
  void halfALoginIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                new Login(index.url(), null, Map.of("SEARCHWRIGHT_USERNAME", "me"), null).connect())
        .withMessageContaining("SEARCHWRIGHT_PASSWORD");
  }

  @Test
  void aCaFileThatIsNoneIsNamed(@TempDir Path folder) throws IOException {
    Path ca = Files.writeString(folder.resolve("ca.pem"), "no certificate");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> new Login(index.url().replace("http", "https"), null, Map.of(), ca).connect())
        .withMessageContaining("ca.pem");
  }
}
