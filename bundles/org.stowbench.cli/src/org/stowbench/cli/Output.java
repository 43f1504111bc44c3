package org.stowbench.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.stowbench.core.AtomicFiles;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Instance;
import org.stowbench.formats.InstanceJson;

/** Where {@code --out} points: a file, or standard output for {@code -}. */
record Output(Path file) {
  /**
   * Finds out before the work is done that the file could not be written.
   *
   * @param inputs files that must not be overwritten
   */
  static Output checked(Path file, Path... inputs) {
    Output output = new Output(file);
    if (!output.isStandard()) {
      Terminal.writing(file, () -> output.check(inputs));
    }
    return output;
  }

  private void check(Path... inputs) throws IOException {
    if (Files.isDirectory(file)) {
      throw new InputException("--out is " + file + ", which is a folder. Name a file.");
    }
    Path target = file.toAbsolutePath();
    if (Files.exists(file)) {
      if (!Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString());
      }
      if (!Files.isRegularFile(file)) {
        return;
      }
      for (Path input : inputs) {
        if (Files.exists(input) && Files.isSameFile(input, file)) {
          throw new InputException(
              "--out is " + file + ", which is being read. Name another file.");
        }
      }
      target = file.toRealPath();
    }
    Path folder = target.resolveSibling("");
    if (!Files.isDirectory(folder)) {
      throw new InputException(
          "--out is " + file + ", but the folder " + folder + " does not exist. Create it first.");
    }
    Files.delete(Files.createTempFile(folder, ".stowbench-", ".tmp"));
  }

  boolean isStandard() {
    return file.toString().equals("-");
  }

  /** Where the summary goes, so that standard output holds nothing but the file. */
  PrintStream summary(Terminal terminal) {
    return isStandard() ? terminal.err() : terminal.out();
  }

  void write(Terminal terminal, AtomicFiles.Content content) {
    if (!isStandard()) {
      Terminal.writing(file, () -> AtomicFiles.write(file, content));
      return;
    }
    OutputStream keptOpen =
        new BufferedOutputStream(terminal.out()) {
          @Override
          public void close() throws IOException {
            flush();
          }
        };
    Terminal.writing(
        Path.of("standard output"),
        () -> {
          content.writeTo(keptOpen);
          keptOpen.flush();
          if (terminal.out().checkError()) {
            throw new IOException("it is closed or full");
          }
        });
  }

  /** Writes each instance into the folder under its own name, and makes the folder if need be. */
  void writeEach(Terminal terminal, List<Instance> instances) {
    Terminal.writing(file, () -> Files.createDirectories(file));
    Set<String> taken = new HashSet<>();
    for (Instance instance : instances) {
      String stem = instance.name().replaceAll("[^\\p{L}\\p{N}._()+=-]+|^\\.|^$", "_");
      String name = stem;
      for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
        name = stem + "-" + copy;
      }
      Path target = file.resolve(name + InstanceJson.ENDING);
      Terminal.writing(target, () -> InstanceJson.write(instance, target));
    }
    terminal.out().println("Wrote " + Words.count(instances.size(), "instance") + " to " + file);
  }
}
