package org.stowbench.cli;

import java.nio.file.InvalidPathException;
import java.util.function.IntSupplier;
import org.stowbench.core.InputException;
import org.stowbench.core.PluginException;

/** Turns whatever goes wrong into one message and an exit status. */
final class Failures {
  private Failures() {}

  /** The work's own status, or else that of its failure. */
  static int caught(Terminal terminal, IntSupplier work) {
    try {
      return work.getAsInt();
    } catch (RuntimeException | LinkageError | VirtualMachineError | AssertionError fault) {
      return report(terminal, fault);
    }
  }

  static int report(Terminal terminal, Throwable fault) {
    if (fault instanceof InputException) {
      terminal.warn(String.valueOf(fault.getMessage()));
      return ExitStatus.BAD_INPUT;
    }
    if (fault instanceof InvalidPathException path) {
      terminal.warn(
          "\"" + path.getInput() + "\" cannot be a file's name here: " + path.getReason() + ".");
      return ExitStatus.BAD_INPUT;
    }
    if (fault instanceof OutOfMemoryError || fault.getCause() instanceof OutOfMemoryError) {
      terminal.warn(
          "this needs more than the "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB of memory that Java may use. Split the input, or allow more with STOWBENCH_OPTS=-Xmx8g.");
      return ExitStatus.BAD_INPUT;
    }
    terminal.warn(
        fault instanceof PluginException
            ? String.valueOf(fault.getMessage())
            : "a fault of the program: " + fault);
    if (System.getenv("STOWBENCH_TRACE") == null) {
      terminal.err().println("Set STOWBENCH_TRACE=1 to see where it happened.");
    } else {
      fault.printStackTrace(terminal.err());
    }
    return ExitStatus.FAULT;
  }
}
