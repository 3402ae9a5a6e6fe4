package dev.searchwright;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** A case of a parameterized test: a call that has to throw, and a part of its message. */
public record Refusal(String message, ThrowingCallable call) {
  public static Refusal refused(String message, ThrowingCallable call) {
    return new Refusal(message, call);
  }

  /** Checks that it is refused as a bad argument. */
  public void check() {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
  }

  /** Checks that it is refused as a null. */
  public void checkAsNull() {
    assertThatNullPointerException().isThrownBy(call).withMessageContaining(message);
  }

  @Override
  public String toString() {
    return message;
  }
}
