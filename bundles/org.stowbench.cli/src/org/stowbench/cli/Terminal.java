package org.stowbench.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Pattern;
import org.stowbench.core.InputException;
import org.stowbench.core.extension.Catalog;

/**
 * What a command works with.
 *
 * @param out for the summary, or for the file under {@code --out -}
 * @param err for progress, warnings and errors
 */
record Terminal(Catalog catalog, PrintStream out, PrintStream err) {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n\\t\\r]]");

  /** Something that writes a file. */
  @FunctionalInterface
  interface Writing {
    void run() throws IOException;
  }

  /** Writes a file, and turns a failure into a message that names it. */
  static void writing(Path file, Writing action) {
    try {
      action.run();
    } catch (IOException fault) {
      String reason =
          fault instanceof AccessDeniedException
              ? "permission is denied"
              : fault instanceof FileSystemException system
                  ? Objects.requireNonNullElse(
                      system.getReason(), "its folder is missing or in the way")
                  : String.valueOf(fault.getMessage());
      throw new InputException(file + " cannot be written: " + reason + ". Choose another place.");
    }
  }

  /** The text without control characters, by which a name in a file could steer the terminal. */
  static String plain(String text) {
    return CONTROL.matcher(text).replaceAll("?");
  }

  /** A line on standard error. */
  void warn(String message) {
    err.println("stowbench: " + plain(message));
  }
}
