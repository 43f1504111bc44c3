package org.stowbench.core;

/**
 * An extension broke its contract: it threw, hung, or gave a wrong result. The message names it.
 */
public class PluginException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public PluginException(String message) {
    super(message);
  }

  /** The cause is named at the end of the message, since no stack trace is shown. */
  public PluginException(String message, Throwable cause) {
    super(message + ": " + cause, cause);
  }
}
