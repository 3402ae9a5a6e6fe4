package dev.searchwright.maven;

import dev.searchwright.client.ClientBuilder;
import dev.searchwright.client.SearchClient;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cluster's address, and the credentials for it.
 *
 * @param variables the environment
 */
record Login(
    String url, @Nullable Account server, Map<String, String> variables, @Nullable Path ca) {
  /** A user and password, or without a user an API key. */
  record Account(String user, String secret) {
    @Override
    public String toString() {
      return "an account";
    }
  }

  /** The URL's own credentials come first, then the server's, then the environment's. */
  SearchClient connect() {
    // The credentials are cut off by hand, as a parser's error would quote them.
    Matcher parts = Pattern.compile("(?is)(https?://)(?:(.*)@)?([^@]*)").matcher(url.strip());
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "searchwright.url must start with http:// or https://, as in http://localhost:9200");
    }
    ClientBuilder builder;
    try {
      builder = SearchClient.builder(new URI(parts.group(1) + parts.group(3)));
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException("searchwright.url is not a URL: " + e.getReason());
    }
    Account account =
        parts.group(2) != null
            ? inUrl(parts.group(2))
            : server != null
                ? server
                : variable("USERNAME").isEmpty() && variable("PASSWORD").isEmpty()
                    ? null
                    : inEnvironment();
    if (account != null && !account.user.isEmpty()) {
      builder.basicAuth(account.user, account.secret);
    } else if (account != null) {
      builder.apiKey(account.secret);
    } else if (!variable("API_KEY").isBlank()) {
      builder.apiKey(variable("API_KEY").strip());
    } else if (!variable("TOKEN").isBlank()) {
      builder.bearerToken(variable("TOKEN").strip());
    }
    if (ca != null) {
      builder.trust(ca);
    }
    return builder.retries(2, Duration.ofMillis(200)).build();
  }

  private Account inEnvironment() {
    if (variable("USERNAME").isEmpty() || variable("PASSWORD").isEmpty()) {
      throw new IllegalArgumentException(
          "Set both SEARCHWRIGHT_USERNAME and SEARCHWRIGHT_PASSWORD, or neither");
    }
    return new Account(variable("USERNAME"), variable("PASSWORD"));
  }

  private static Account inUrl(String userInfo) {
    String[] pair = userInfo.split(":", 2);
    return new Account(decoded(pair[0]), pair.length > 1 ? decoded(pair[1]) : "");
  }

  /** A plus is a plus, and so is a percent sign that starts no escape. */
  private static String decoded(String text) {
    return URLDecoder.decode(
        text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), StandardCharsets.UTF_8);
  }

  private String variable(String name) {
    return variables.getOrDefault("SEARCHWRIGHT_" + name, "");
  }

  @Override
  public String toString() {
    return "a login";
  }
}
