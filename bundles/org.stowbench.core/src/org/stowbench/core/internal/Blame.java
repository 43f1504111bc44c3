package org.stowbench.core.internal;

import java.util.Objects;
import java.util.function.Supplier;
import org.stowbench.core.InputException;
import org.stowbench.core.PluginException;

/** Puts what an extension throws down to that extension. */
public final class Blame {
  private Blame() {}

  /**
   * Calls an extension.
   *
   * @param extension the start of a sentence, such as {@code The format wms}
   * @throws PluginException if it throws anything but an {@link InputException}, or returns null
   */
  public static <T> T on(String extension, Supplier<T> call) {
    try {
      return Objects.requireNonNull(call.get(), "it returned null");
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError fault) {
      throw of(extension, fault);
    }
  }

  /** The fault as it is if it already explains itself, and otherwise as the extension's. */
  public static RuntimeException of(String extension, Throwable fault) {
    return fault instanceof InputException || fault instanceof PluginException
        ? (RuntimeException) fault
        : new PluginException(extension + " failed", fault);
  }
}
