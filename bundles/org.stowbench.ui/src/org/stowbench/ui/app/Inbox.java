package org.stowbench.ui.app;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.stowbench.core.AtomicFiles;

/** A folder through which a later launch asks the open workbench to show files. */
final class Inbox {
  private static final String ENDING = ".request";

  private final Path folder;

  Inbox(Path folder) {
    this.folder = folder;
  }

  void post(List<Path> files) throws IOException {
    AtomicFiles.write(
        folder.resolve(UUID.randomUUID() + ENDING),
        files.stream().map(file -> file.toAbsolutePath() + "\n").collect(Collectors.joining()));
  }

  /** Removes the requests that have come, and gives the files of each. */
  List<List<Path>> take() throws IOException {
    List<List<Path>> requests = new ArrayList<>();
    try (DirectoryStream<Path> letters = Files.newDirectoryStream(folder, "*" + ENDING)) {
      for (Path letter : letters) {
        requests.add(Files.readAllLines(letter).stream().map(Path::of).toList());
        Files.delete(letter);
      }
    }
    return requests;
  }
}
