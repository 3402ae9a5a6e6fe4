package dev.searchwright.it.random;

import dev.searchwright.PartialResultException;
import dev.searchwright.SearchException;
import dev.searchwright.client.SearchClient;
import java.io.IOException;
import java.util.function.Supplier;

/**
 * How a case ended.
 *
 * @param cause is the same for failures of one kind
 * @param report the request, and what was wrong
 */
record Outcome(Verdict verdict, String cause, String report) {
  enum Verdict {
    RIGHT,
    PRODUCT_REFUSED,
    ENGINE_REFUSED,
    WRONG,
    CRASHED
  }

  /** Builds a case, sends it and checks its answer. */
  static Outcome of(Dice dice, Setting setting, SearchClient client) {
    return of(() -> Case.any(dice, setting), client);
  }

  static Outcome of(Supplier<Case> build, SearchClient client) {
    String request = "";
    Runnable check;
    try {
      Case built = build.get();
      request = built.shown().apply(client.dialect());
      check = built.send().apply(client);
    } catch (IllegalArgumentException e) {
      return failed(Verdict.PRODUCT_REFUSED, e, request);
    } catch (SearchException e) {
      if (e.getCause() instanceof IOException) {
        throw new IllegalStateException(
            "The engine gave no answer, so the run ends here. The request was " + request, e);
      }
      return failed(
          e.status() > 0 || e instanceof PartialResultException
              ? Verdict.ENGINE_REFUSED
              : Verdict.CRASHED,
          e,
          request);
    } catch (RuntimeException e) {
      return failed(Verdict.CRASHED, e, request);
    }
    try {
      check.run();
      return new Outcome(Verdict.RIGHT, "", request);
    } catch (Verify.WrongAnswer e) {
      return new Outcome(Verdict.WRONG, e.subject, e.getMessage() + "\n" + request);
    } catch (RuntimeException e) {
      return failed(Verdict.CRASHED, e, request);
    }
  }

  private static Outcome failed(Verdict verdict, RuntimeException e, String request) {
    String message =
        e instanceof SearchException refusal
            ? refusal.rootCause().orElse(e.getMessage())
            : e.toString();
    // Without the names and numbers that differ from case to case.
    String cause =
        message
            .replaceAll("^The search of .*? shards \\(|^java\\S+ \\S+|\\[.*?]|random-\\S+|\\d+", "")
            .replaceFirst("(?s)(.{70}).*", "$1");
    return new Outcome(
        verdict,
        cause,
        e + (verdict == Verdict.CRASHED ? " at " + e.getStackTrace()[0] : "") + "\n" + request);
  }

  boolean isLike(Outcome other) {
    return verdict == other.verdict && cause.equals(other.cause);
  }
}
