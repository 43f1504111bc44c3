package org.stowbench.core;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The user's input cannot be used. The message is shown as it is, without a stack trace, so it
 * gives the place, the value and the remedy.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final @Nullable String field;

  public InputException(String message) {
    this(null, message);
  }

  private InputException(@Nullable String field, String message) {
    super(message);
    this.field = field;
  }

  /** A fault in one field, which a reader or an editor can trace to a line or a cell. */
  public static InputException inField(String field, String message) {
    return new InputException(field, message);
  }

  /** The faulty field's path within the value being made, such as {@code items[2].id}. */
  public Optional<String> field() {
    return Optional.ofNullable(field);
  }

  /** The same fault, with its place in front. */
  public InputException at(String place) {
    return new InputException(field, place + ": " + getMessage());
  }
}
