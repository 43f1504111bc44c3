package org.stowbench.platform;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The user's jars. A jar appears and goes in one step, so any number of processes may read the
 * folder; those that change it take turns.
 */
final class PluginFolder {
  private final Path path;

  /** A jar as it is now. Another jar under the same name is another entry. */
  record Entry(Path file, long size, FileTime modified) {
    static Entry of(Path file) throws IOException {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return new Entry(file, attributes.size(), attributes.lastModifiedTime());
    }
  }

  /** A change to the folder. */
  @FunctionalInterface
  interface Change<T> {
    T make() throws IOException, Refusal;
  }

  PluginFolder(Path path) {
    this.path = path;
  }

  Path path() {
    return path;
  }

  /** The jars, by name. */
  List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    String[] names = path.toFile().list();
    for (String name : names == null ? new String[0] : names) {
      if (name.toLowerCase(Locale.ROOT).endsWith(".jar") && !name.startsWith(".")) {
        try {
          entries.add(Entry.of(path.resolve(name)));
        } catch (IOException gone) {
          // Another process has just removed it.
        }
      }
    }
    entries.sort(Comparator.comparing(Entry::file));
    return entries;
  }

  /** Makes the change while no other process makes one. */
  <T> T exclusively(Change<T> change) throws IOException, Refusal {
    Files.createDirectories(path);
    try (FileChannel lock =
        FileChannel.open(
            path.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      lock.lock();
      return change.make();
    }
  }

  /** A copy of the jar that is in the folder, but no entry of it yet. Only a change may ask. */
  Entry stage(Path jar) throws IOException {
    Path staged = path.resolve(".staged.jar");
    // A new file, since a process may still have the last one open under its final name.
    Files.deleteIfExists(staged);
    try (InputStream in = Files.newInputStream(jar)) {
      Files.copy(in, staged);
    }
    return Entry.of(staged);
  }

  /** Makes a staged jar an entry, in place of the given one or else under a name of its own. */
  Path commit(Entry staged, String id, Optional<Path> replaced) throws IOException {
    Path target = path.resolve(id + ".jar");
    for (int number = 2; Files.exists(target); number++) {
      target = path.resolve(id + "-" + number + ".jar");
    }
    return Files.move(staged.file(), replaced.orElse(target), StandardCopyOption.ATOMIC_MOVE);
  }
}
