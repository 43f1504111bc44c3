package org.stowbench.cli;

/** The process's exit status. Scripts depend on these numbers. */
final class ExitStatus {
  static final int DONE = 0;

  /** A partial plan, or violations. */
  static final int INCOMPLETE = 1;

  static final int BAD_INPUT = 2;

  /** A fault of the program or of a plug-in. */
  static final int FAULT = 3;

  private ExitStatus() {}
}
