package org.stowbench.ui.editor;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.WorkbenchException;
import org.eclipse.ui.XMLMemento;
import org.osgi.framework.FrameworkUtil;
import org.stowbench.core.AtomicFiles;

/**
 * Copies of unsaved documents. Each is removed when its editor is saved or closed, so those that
 * are there at a start were left by a crash.
 */
public final class Recovery {
  /** Written last and removed first, so that a folder that has it is complete. */
  private static final String LABEL = "input.xml";

  private static final long PATIENCE_SECONDS = 10;

  /** One thread, so that a removal never overtakes the copy before it. */
  private static final ExecutorService WORKER =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread thread = new Thread(task, "Recovery copies");
            thread.setDaemon(true);
            return thread;
          });

  @FunctionalInterface
  interface Snapshot {
    void writeTo(Path folder) throws IOException;
  }

  private Recovery() {}

  /** The documents that have a copy. */
  public static List<DocumentInput> pending() {
    List<DocumentInput> inputs = new ArrayList<>();
    for (File folder : Objects.requireNonNullElse(root().toFile().listFiles(), new File[0])) {
      Path label = folder.toPath().resolve(LABEL);
      if (Files.exists(label)) {
        try (Reader reader = Files.newBufferedReader(label)) {
          inputs.add(DocumentInput.read(XMLMemento.createReadRoot(reader)));
        } catch (IOException | WorkbenchException fault) {
          ILog.of(Recovery.class).warn("The recovery copy in " + folder + " is damaged", fault);
        }
      }
    }
    return inputs;
  }

  /** Waits until every copy asked for so far is written or removed. */
  public static void flush() {
    CompletableFuture.supplyAsync(() -> true, WORKER)
        .completeOnTimeout(false, PATIENCE_SECONDS, TimeUnit.SECONDS)
        .join();
  }

  /** The folder of the document's copy, if it has one. */
  public static Optional<Path> find(DocumentInput input) {
    return Optional.of(root().resolve(input.key()))
        .filter(folder -> Files.exists(folder.resolve(LABEL)));
  }

  static void keep(DocumentInput input, Snapshot snapshot) {
    work(
        input,
        folder -> {
          snapshot.writeTo(Files.createDirectories(folder));
          XMLMemento memento = XMLMemento.createWriteRoot("document");
          input.saveState(memento);
          StringWriter text = new StringWriter();
          memento.save(text);
          AtomicFiles.write(folder.resolve(LABEL), text.toString());
        });
  }

  /** Stops offering a copy that cannot be read, but leaves its files for the user. */
  static void abandon(DocumentInput input) {
    work(input, folder -> Files.deleteIfExists(folder.resolve(LABEL)));
  }

  static void remove(DocumentInput input) {
    work(
        input,
        folder -> {
          if (Files.deleteIfExists(folder.resolve(LABEL))) {
            try (Stream<Path> files = Files.walk(folder)) {
              for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
              }
            }
          }
        });
  }

  private static void work(DocumentInput input, Snapshot step) {
    Path folder = root().resolve(input.key());
    WORKER.execute(
        () -> {
          try {
            step.writeTo(folder);
          } catch (IOException | RuntimeException fault) {
            ILog.of(Recovery.class)
                .warn("No recovery copy of " + input.getName() + " is kept", fault);
          }
        });
  }

  private static Path root() {
    return Platform.getStateLocation(FrameworkUtil.getBundle(Recovery.class))
        .toPath()
        .resolve("recovery");
  }
}
