package org.stowbench.platform;

/** A plug-in cannot be used. The message finishes a sentence about it, and gives the remedy. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1L;

  Refusal(String reason) {
    super(reason);
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
