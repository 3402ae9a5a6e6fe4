package dev.searchwright.internal.transport;

import dev.searchwright.internal.base.Checks;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The headers that a user adds to each request: fixed ones, and those made for each attempt. */
public final class Credentials {
  public static final Credentials NONE = new Credentials(Map.of(), Secrets.NONE, null, null);

  private static final String AUTHORIZATION = "authorization";
  private static final Pattern NAME = Pattern.compile("[\\w!#$%&'*+.^`|~-]+");
  private static final Pattern VALUE = Pattern.compile("[ -~]*");
  private static final Set<String> CLIENTS_OWN =
      Set.of(
          "accept",
          "accept-encoding",
          "connection",
          "content-encoding",
          "content-length",
          "content-type",
          "expect",
          "host",
          "transfer-encoding",
          "upgrade");

  private final Map<String, String> headers;
  private final Secrets secrets;
  private final @Nullable Supplier<String> authorization;
  private final @Nullable Function<WireRequest, Map<String, String>> signer;

  /** A request that is ready to go, and what must be hidden in its reply. */
  record Authorized(WireRequest request, Secrets secrets) {}

  private Credentials(
      Map<String, String> headers,
      Secrets secrets,
      @Nullable Supplier<String> authorization,
      @Nullable Function<WireRequest, Map<String, String>> signer) {
    this.headers = headers;
    this.secrets = secrets;
    this.authorization = authorization;
    this.signer = signer;
  }

  public Credentials withHeader(String name, String value) {
    String key = Checks.present(name, "A header's name").toLowerCase(Locale.ROOT);
    Checks.that(
        NAME.matcher(key).matches(),
        "A header's name",
        "must be an HTTP token, without a colon or space");
    Checks.that(!CLIENTS_OWN.contains(key), "The header " + name, "is set by the client itself");
    Checks.that(
        VALUE.matcher(Checks.present(value, "The header " + name)).matches(),
        "The header " + name,
        "must be printable ASCII, without a line break");
    Map<String, String> more = new HashMap<>(headers);
    more.put(key, value);
    return new Credentials(
        more, secrets.plusHeader(value), key.equals(AUTHORIZATION) ? null : authorization, signer);
  }

  public Credentials withPassword(String user, String password) {
    Checks.that(
        !Checks.notBlank(user, "The user").contains(":"), "The user", "must not have a colon");
    Secrets more = secrets.plus(Checks.present(password, "The password"));
    byte[] pair = (user + ":" + password).getBytes(StandardCharsets.UTF_8);
    return new Credentials(headers, more, null, signer)
        .withHeader("Authorization", "Basic " + Base64.getEncoder().encodeToString(pair));
  }

  public Credentials withAuthorization(Supplier<String> current) {
    return new Credentials(headers, secrets, current, signer);
  }

  public Credentials withSigner(Function<WireRequest, Map<String, String>> signature) {
    return new Credentials(headers, secrets, authorization, signature);
  }

  /** Whether a second attempt may carry other headers than the first. */
  boolean mayChange() {
    return authorization != null || signer != null;
  }

  /** The secrets among the fixed headers. */
  Secrets secrets() {
    return secrets;
  }

  /** Adds the headers. It runs the user's functions, and throws whatever they do. */
  Authorized authorize(WireRequest request) {
    Credentials now =
        authorization == null
            ? this
            : withHeader(
                "Authorization", Checks.notBlank(authorization.get(), "The authorization"));
    if (signer != null) {
      Map<String, String> signature =
          Checks.present(signer.apply(request.with(now.headers)), "The signer's headers");
      for (Map.Entry<String, String> header : signature.entrySet()) {
        // A signer may hand back all the headers that it signed.
        if (!CLIENTS_OWN.contains(header.getKey().toLowerCase(Locale.ROOT))) {
          now = now.withHeader(header.getKey(), header.getValue());
        }
      }
    }
    return new Authorized(request.with(now.headers), now.secrets);
  }
}
