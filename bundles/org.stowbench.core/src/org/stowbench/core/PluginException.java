package org.stowbench.core;

/** An extension broke its contract: it threw, hung, or gave a wrong result. */
public final class PluginException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public PluginException(String message) {
    super(message);
  }

  public PluginException(String message, Throwable cause) {
    super(message + ": " + cause, cause);
  }
}
