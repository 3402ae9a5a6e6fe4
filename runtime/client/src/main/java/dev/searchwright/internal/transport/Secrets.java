package dev.searchwright.internal.transport;

import dev.searchwright.ConflictException;
import dev.searchwright.PartialResultException;
import dev.searchwright.SearchException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The values that no message may show. A gateway may quote a request's headers in its refusal. */
public final class Secrets {
  static final Secrets NONE = new Secrets(List.of());

  /** A shorter value would blot out ordinary words. */
  private static final int SHORTEST = 4;

  /** The longest first, as one may have another in it. */
  private final List<String> values;

  private Secrets(List<String> values) {
    this.values = values;
  }

  Secrets plus(String secret) {
    if (secret.length() < SHORTEST) {
      return this;
    }
    List<String> more = new ArrayList<>(values);
    more.add(secret);
    more.sort(Comparator.comparingInt(String::length).reversed());
    return new Secrets(more);
  }

  /** What follows a scheme, as in "Bearer x", may be quoted without it. */
  Secrets plusHeader(String value) {
    return plus(value.substring(value.indexOf(' ') + 1));
  }

  public String hide(String text) {
    for (String secret : values) {
      text = text.replace(secret, "***");
    }
    return text;
  }

  /** The failure, or if it quotes a secret, a copy without that and without its cause. */
  SearchException hide(SearchException failure) {
    String message = hide(String.valueOf(failure.getMessage()));
    if (message.equals(failure.getMessage())) {
      return failure;
    }
    if (failure instanceof PartialResultException) {
      return new PartialResultException(message);
    }
    String type = failure.type().orElse(null);
    String root = failure.rootCause().map(this::hide).orElse(null);
    return failure instanceof ConflictException
        ? new ConflictException(message, type, root)
        : new SearchException(message, failure.status(), type, root);
  }
}
