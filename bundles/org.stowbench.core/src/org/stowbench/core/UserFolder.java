package org.stowbench.core;

import java.nio.file.Path;

/** Where this user's own settings, bin presets and plug-ins are kept. */
public final class UserFolder {
  private UserFolder() {}

  /**
   * The system property {@code stowbench.home}, else the variable {@code STOWBENCH_HOME}, else
   * {@code ~/.stowbench}. The folder may not exist yet.
   */
  public static Path path() {
    String chosen = System.getProperty("stowbench.home", System.getenv("STOWBENCH_HOME"));
    return chosen == null || chosen.isBlank()
        ? Path.of(System.getProperty("user.home"), ".stowbench")
        : Path.of(chosen);
  }
}
