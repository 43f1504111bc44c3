package org.stowbench.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Control;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Latest;
import org.stowbench.ui.widgets.Banner;

/** Reads an editor's document, at first and when its file has changed, and tells the user so. */
final class Loader<T> {
  private static final String DISK = "disk";
  private static final String RECOVERED = "recovered";

  private final DocumentEditor<T> editor;
  private final Latest reading;
  private final DiskWatch watch;

  Loader(DocumentEditor<T> editor, Control owner) {
    this.editor = editor;
    reading = new Latest(owner);
    watch = new DiskWatch(owner, editor::file, this::changedOnDisk);
  }

  /** Starts from a recovery copy, or else from the file, the template or the given content. */
  void load() {
    DocumentInput input = editor.input();
    Optional<Path> copy = Recovery.find(input);
    Optional<Path> source = input.file().or(input::template);
    if (copy.isPresent()) {
      open(() -> editor.restore(copy.get()), this::recovered);
    } else if (source.isPresent()) {
      open(() -> editor.read(source.get()), value -> editor.begin(value, true));
    } else {
      input
          .content()
          .map(editor::adopt)
          .ifPresent(value -> editor.begin(value, editor.isBlank(value)));
    }
  }

  private void open(Callable<T> reader, Consumer<T> done) {
    editor.banner().hide(DISK);
    editor.showInstead("Opening " + editor.getPartName() + "…");
    read(
        reader,
        (stamp, value) -> {
          watch.accept(stamp);
          done.accept(value);
        },
        (stamp, fault) -> {
          watch.accept(stamp);
          refuse(Dialogs.message(fault));
        });
  }

  private void refuse(String failure) {
    Recovery.abandon(editor.input());
    editor.showInstead(editor.getPartName() + " cannot be opened.\n\n" + failure);
    editor
        .banner()
        .show(
            DISK, "Mend the file, and it opens here.", new Banner.Choice("Try Again", this::load));
  }

  /** The stamp is from before the reading, so that a change during it is not missed. */
  private void read(
      Callable<T> reader, BiConsumer<FileStamp, T> done, BiConsumer<FileStamp, Throwable> failed) {
    FileStamp stamp = editor.file().map(FileStamp::of).orElse(FileStamp.MISSING);
    watch.pause();
    reading.run(reader, value -> done.accept(stamp, value), fault -> failed.accept(stamp, fault));
  }

  private void recovered(T value) {
    editor.begin(value, false);
    editor
        .banner()
        .show(
            RECOVERED,
            "Stowbench ended unexpectedly. Your unsaved changes were recovered.",
            new Banner.Choice("Keep", () -> editor.banner().hide(RECOVERED)),
            new Banner.Choice("Discard", this::discard));
  }

  private void discard() {
    if (editor.file().filter(Files::exists).isPresent()) {
      reload();
    } else {
      editor.getSite().getPage().closeEditor(editor, false);
    }
  }

  private void changedOnDisk(FileStamp now) {
    if (!editor.isLoaded()) {
      load();
    } else if (now.equals(FileStamp.MISSING)) {
      keepMine(now);
      editor.banner().show(DISK, "The file was removed from the disk. Save to write it again.");
    } else {
      editor
          .banner()
          .show(
              DISK,
              "The file has changed on disk.",
              new Banner.Choice("Reload", this::reload),
              new Banner.Choice("Keep Mine", () -> keepMine(now)));
    }
  }

  private void keepMine(FileStamp theirs) {
    watch.accept(theirs);
    editor.banner().hide(DISK);
    editor.markUnsaved();
  }

  private void reload() {
    Path file = editor.file().orElseThrow();
    read(
        () -> editor.read(file),
        (stamp, value) -> {
          matches(stamp);
          editor.reloaded(value);
        },
        (stamp, fault) -> {
          watch.resume();
          Dialogs.error("Cannot Reload", fault);
        });
  }

  /** Whether saving would destroy what another program has written. */
  boolean isOvertaken(Path file) {
    return watch.isForeign(FileStamp.of(file));
  }

  /** Runs a write of the editor's own, which gives the new stamp, and tells whether it did. */
  boolean during(Supplier<Optional<FileStamp>> write) {
    reading.cancel();
    watch.pause();
    Optional<FileStamp> stamp = write.get();
    stamp.ifPresentOrElse(this::matches, watch::resume);
    return stamp.isPresent();
  }

  private void matches(FileStamp stamp) {
    watch.accept(stamp);
    editor.banner().hide(DISK);
    editor.banner().hide(RECOVERED);
  }
}
