package dev.searchwright.it.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.searchwright.fixtures.client.Exchange;
import dev.searchwright.fixtures.client.FaultProxy;
import java.io.IOException;
import java.net.URLEncoder;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Passes only requests with a right Signature Version 4, which it works out from what arrived. */
record SigningGateway(String secret) implements FaultProxy.Rule {
  private static final Pattern AUTHORIZATION =
      Pattern.compile(
          "AWS4-HMAC-SHA256 Credential=\\w+/(\\S+), SignedHeaders=(\\S+), Signature=(\\w+)");

  @Override
  public void handle(Exchange exchange) throws IOException, InterruptedException {
    Matcher given = AUTHORIZATION.matcher(exchange.headers.getOrDefault("authorization", ""));
    try {
      if (given.matches()
          && given.group(3).equals(signature(exchange, given.group(1), given.group(2)))) {
        exchange.pass();
      } else {
        // Amazon's refusal quotes the signed headers, and so the session token.
        exchange.send(
            403,
            "{\"message\":\"Wrong signature for "
                + exchange.headers.get("x-amz-security-token")
                + "\"}");
      }
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  private String signature(Exchange exchange, String scope, String signedHeaders)
      throws GeneralSecurityException {
    String[] target = (exchange.path + "?").split("\\?", -1);
    String canonical =
        String.join(
            "\n",
            exchange.method,
            Arrays.stream(target[0].split("/", -1))
                .map(SigningGateway::encode)
                .collect(Collectors.joining("/")),
            Arrays.stream(target[1].split("&", -1)).sorted().collect(Collectors.joining("&")),
            Arrays.stream(signedHeaders.split(";", -1))
                .map(name -> name + ":" + exchange.headers.get(name) + "\n")
                .collect(Collectors.joining()),
            signedHeaders,
            sha256(exchange.body));
    byte[] key = ("AWS4" + secret).getBytes(UTF_8);
    for (String part : scope.split("/", -1)) {
      key = hmac(key, part);
    }
    return HexFormat.of()
        .formatHex(
            hmac(
                key,
                String.join(
                    "\n",
                    "AWS4-HMAC-SHA256",
                    exchange.headers.get("x-amz-date"),
                    scope,
                    sha256(canonical.getBytes(UTF_8)))));
  }

  private static String encode(String segment) {
    return URLEncoder.encode(segment, UTF_8);
  }

  private static String sha256(byte[] bytes) throws GeneralSecurityException {
    return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
  }

  private static byte[] hmac(byte[] key, String text) throws GeneralSecurityException {
    Mac mac = Mac.getInstance("HmacSHA256");
    mac.init(new SecretKeySpec(key, "HmacSHA256"));
    return mac.doFinal(text.getBytes(UTF_8));
  }
}
