package org.stowbench.study.run;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.stowbench.core.InputException;

/** Keeps two clients from doing one study's runs twice. The system frees it if its holder dies. */
final class FolderLock implements AutoCloseable {
  /** Closing any channel to a file frees the process's lock on it, so no second one is opened. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private final FileChannel channel;

  private FolderLock(Path folder, FileChannel channel) {
    this.folder = folder;
    this.channel = channel;
  }

  static FolderLock take(Path given) throws IOException {
    if (Files.exists(given) && !Files.isDirectory(given)) {
      throw new InputException(given + " is a file. Give a folder for the results.");
    }
    Path folder = (Files.isDirectory(given) ? given : Files.createDirectories(given)).toRealPath();
    if (HELD.add(folder)) {
      FolderLock lock;
      try {
        lock =
            new FolderLock(
                folder,
                FileChannel.open(
                    folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
      } catch (IOException fault) {
        HELD.remove(folder);
        throw fault;
      }
      if (lock.acquire()) {
        return lock;
      }
      lock.close();
    }
    throw new InputException(
        "a study is already running in " + given + ". Let it end, or choose another folder.");
  }

  private boolean acquire() {
    try {
      return channel.tryLock() != null;
    } catch (IOException unsupported) {
      // Some cluster file systems have no locks. At worst a run is done twice and recorded once.
      return true;
    }
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      HELD.remove(folder);
    }
  }
}
