package org.stowbench.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/** Small choices that the workbench remembers from one start to the next. */
public final class Memory {
  private static final String RECENT = "recentFiles";
  private static final int MOST_RECENT = 10;

  private Memory() {}

  public static Optional<String> get(String key) {
    return Optional.ofNullable(node().get(key, null));
  }

  public static void put(String key, String value) {
    node().put(key, value);
    try {
      node().flush();
    } catch (BackingStoreException fault) {
      ILog.of(Memory.class).warn("The setting " + key + " was not stored", fault);
    }
  }

  /** The files last opened or saved that still exist, the latest first. */
  public static List<Path> recentFiles() {
    return get(RECENT).orElse("").lines().map(Path::of).filter(Files::isRegularFile).toList();
  }

  public static void addRecent(Path file) {
    put(
        RECENT,
        Stream.concat(Stream.of(file), recentFiles().stream())
            .distinct()
            .limit(MOST_RECENT)
            .map(Path::toString)
            .collect(Collectors.joining("\n")));
  }

  private static Preferences node() {
    return InstanceScope.INSTANCE.getNode("org.stowbench.ui");
  }
}
