package org.stowbench.ui.editor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.EditorPart;
import org.stowbench.core.InputException;
import org.stowbench.ui.Commands;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Latest;
import org.stowbench.ui.Memory;
import org.stowbench.ui.widgets.Banner;
import org.stowbench.ui.widgets.Widgets;

/**
 * An editor of one immutable value. It sees to loading, undo, saving, changes on disk and recovery
 * after a crash; a subclass reads, writes and shows the value.
 */
public abstract class DocumentEditor<T> extends EditorPart {
  /** The property that changes with the document. */
  public static final int PROP_DOCUMENT = 0x1001;

  private static final int SNAPSHOT_MILLIS = 1000;
  private static final String DISK = "disk";
  private static final String RECOVERED = "recovered";

  private record Frame(Banner banner, Composite body, FormToolkit toolkit, DiskWatch disk) {}

  private final String ending;
  private @Nullable Frame frame;
  private @Nullable History<T> history;
  private boolean busy;
  private boolean snapshotDue;

  protected DocumentEditor(String ending) {
    this.ending = ending;
  }

  /** Reads a file, off the UI thread. */
  protected abstract T read(Path file) throws IOException;

  /** Writes a file, atomically. */
  protected abstract void write(T value, Path file) throws IOException;

  /** The value for the content of an untitled document. */
  protected abstract T adopt(Object content);

  /** Makes the controls, once there is a value. The parent has a fill layout. */
  protected abstract void createContent(Composite parent);

  /** Shows the value, at first and after each change. */
  protected abstract void refresh(T value);

  /** Keeps an unsaved value in a folder of its own, off the UI thread. */
  protected void snapshot(T value, Path folder) throws IOException {
    write(value, folder.resolve("document" + ending));
  }

  /** Reads what {@link #snapshot} kept, off the UI thread. */
  protected T restore(Path folder) throws IOException {
    return read(folder.resolve("document" + ending));
  }

  /** Hears that the value was written to the file. */
  protected void saved(Path file) {}

  /** Whether a new document holds so little that closing it loses nothing. */
  protected boolean isBlank(T value) {
    return false;
  }

  /** Takes into the document what is still being typed, before it is saved or solved. */
  public void finishEditing() {}

  @Override
  @NonNullByDefault({})
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  @Override
  public final void createPartControl(@Nullable Composite given) {
    Composite parent = Objects.requireNonNull(given);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    Banner banner = new Banner(parent);
    Composite body = new Composite(parent, SWT.NONE);
    body.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
    FormToolkit toolkit = new FormToolkit(parent.getDisplay());
    parent.addListener(SWT.Dispose, event -> toolkit.dispose());
    frame = new Frame(banner, body, toolkit, new DiskWatch(body, this::file, this::changedOnDisk));
    load();
  }

  private void load() {
    Optional<Path> copy = Recovery.find(input());
    Optional<Path> source = file().or(input()::template);
    if (copy.isPresent()) {
      loadWith(() -> restore(copy.get()), this::recovered);
    } else if (source.isPresent()) {
      loadWith(() -> read(source.get()), value -> begin(value, true));
    } else {
      input().content().map(this::adopt).ifPresent(value -> begin(value, isBlank(value)));
    }
  }

  private void loadWith(Callable<T> reader, Consumer<T> done) {
    showInstead("Opening " + getPartName() + "...");
    frame().disk().accept();
    new Latest(frame().body())
        .run(
            reader,
            done,
            fault -> {
              Recovery.abandon(input());
              showInstead(getPartName() + " cannot be opened.\n\n" + Dialogs.message(fault));
              banner()
                  .show(
                      DISK,
                      "Mend the file, and it opens here.",
                      new Banner.Choice("Try Again", this::load));
            });
  }

  private void showInstead(String message) {
    clear();
    Ids.set(Widgets.placeholder(frame().body(), message), "editor.message");
    frame().body().layout();
  }

  private void clear() {
    banner().hide(DISK);
    Stream.of(frame().body().getChildren()).forEach(Control::dispose);
  }

  private void begin(T value, boolean saved) {
    History<T> fresh = new History<>(value);
    fresh.setSaved(saved);
    history = fresh;
    clear();
    createContent(frame().body());
    changed();
    frame().body().layout(true, true);
    if (getSite().getPage().getActivePart() == this) {
      setFocus();
    }
  }

  private void recovered(T value) {
    begin(value, false);
    Banner.Choice keep = new Banner.Choice("Keep", () -> banner().hide(RECOVERED));
    Banner.Choice discard =
        new Banner.Choice(
            "Discard",
            () -> {
              if (file().filter(Files::exists).isPresent()) {
                reload();
              } else {
                getSite().getPage().closeEditor(this, false);
              }
            });
    banner()
        .show(
            RECOVERED,
            "Stowbench ended unexpectedly. Your unsaved changes were recovered.",
            keep,
            discard);
  }

  private void changedOnDisk() {
    if (!isLoaded()) {
      load();
    } else if (file().filter(Files::exists).isEmpty()) {
      keepMine();
      banner().show(DISK, "The file was removed from the disk. Save to write it again.");
    } else {
      banner()
          .show(
              DISK,
              "The file has changed on disk.",
              new Banner.Choice("Reload", this::reload),
              new Banner.Choice("Keep Mine", this::keepMine));
    }
  }

  private void keepMine() {
    frame().disk().accept();
    banner().hide(DISK);
    history().setSaved(false);
    changed();
  }

  /** Reloading is a step like any other, so that undo brings back what was there. */
  private void reload() {
    Path file = file().orElseThrow();
    new Latest(frame().body())
        .run(
            () -> read(file),
            value -> {
              history().push("Reload", value);
              matchesDisk();
            },
            fault -> Dialogs.error("Cannot Reload", fault));
  }

  private void matchesDisk() {
    frame().disk().accept();
    banner().hide(DISK);
    banner().hide(RECOVERED);
    history().setSaved(true);
    changed();
  }

  public boolean isLoaded() {
    return history != null;
  }

  /** The document. There is none until it {@link #isLoaded}. */
  public T value() {
    return history().value();
  }

  /** Differs after each change, and comes back with undo. */
  public long revision() {
    return history().revision();
  }

  public Optional<Path> file() {
    return input().file();
  }

  /** The file's folder, or where an untitled document came from. */
  public Optional<Path> folder() {
    return input().folder();
  }

  /** Changes the document, as one step of undo. The label is such as {@code Add Item}. */
  public void change(String label, T value) {
    history().push(label, value);
    changed();
  }

  /** Changes the document as part of the last step. */
  public void amend(T value) {
    history().amend(value);
    changed();
  }

  /** Puts in a value that is saved as the same, with no step of undo. */
  public void replace(T value) {
    history().replace(value);
    changed();
  }

  /** What undo would take back, if it can. */
  public Optional<String> undoLabel() {
    return isLoaded() && !busy ? history().undoLabel() : Optional.empty();
  }

  public Optional<String> redoLabel() {
    return isLoaded() && !busy ? history().redoLabel() : Optional.empty();
  }

  public void undo() {
    finishEditing();
    history().undo();
    changed();
  }

  public void redo() {
    finishEditing();
    history().redo();
    changed();
  }

  /** Bars undo and redo while something else writes to the document. */
  public void setBusy(boolean busy) {
    this.busy = busy;
    Commands.refresh();
  }

  public void onChange(Runnable listener) {
    addPropertyListener(
        (source, property) -> {
          if (property == PROP_DOCUMENT) {
            listener.run();
          }
        });
  }

  /** Has the views and the commands look at this editor again. */
  protected void announce() {
    firePropertyChange(PROP_DOCUMENT);
    Commands.refresh();
  }

  private void changed() {
    refresh(value());
    firePropertyChange(PROP_DIRTY);
    announce();
    if (!isDirty()) {
      Recovery.remove(input());
    } else if (!snapshotDue) {
      snapshotDue = true;
      frame().body().getDisplay().timerExec(SNAPSHOT_MILLIS, this::keepSnapshot);
    }
  }

  private void keepSnapshot() {
    snapshotDue = false;
    if (!frame().body().isDisposed() && isDirty()) {
      T value = value();
      Recovery.keep(input(), folder -> snapshot(value, folder));
    }
  }

  @Override
  public boolean isDirty() {
    return isLoaded() && !history().isSaved();
  }

  @Override
  public boolean isSaveAsAllowed() {
    return isLoaded();
  }

  /** A save that fails or is called off cancels the monitor, which keeps a closing editor open. */
  @Override
  public void doSave(@Nullable IProgressMonitor monitor) {
    finishEditing();
    Optional<Path> target = file().isPresent() ? file().filter(this::mayOverwrite) : askForFile();
    if (!target.map(this::saveTo).orElse(false) && monitor != null) {
      monitor.setCanceled(true);
    }
  }

  @Override
  public void doSaveAs() {
    finishEditing();
    askForFile().ifPresent(this::saveTo);
  }

  private boolean mayOverwrite(Path file) {
    return !frame().disk().isOvertaken()
        || confirmReplacing(file + " has changed on disk since it was opened.");
  }

  private static boolean confirmReplacing(String why) {
    return Dialogs.confirm("Replace File", why + " Replace it?", "Replace");
  }

  private Optional<Path> askForFile() {
    Optional<Path> chosen = Dialogs.saveFile("Save As", folder(), getPartName());
    if (chosen.isEmpty() || chosen.get().toString().endsWith(ending)) {
      return chosen;
    }
    // Files are opened by their ending, and the dialog has not asked about the completed name.
    String name = chosen.get().getFileName().toString().replaceFirst("\\.json$", "");
    return Optional.of(chosen.get().resolveSibling(name + ending))
        .filter(file -> !Files.exists(file) || confirmReplacing(file + " exists."));
  }

  private boolean saveTo(Path file) {
    DocumentInput target = DocumentInput.of(file);
    try {
      IEditorPart other = getSite().getPage().findEditor(target);
      if (other != null && other != this && !getSite().getPage().closeEditor(other, true)) {
        return false;
      }
      write(value(), file);
    } catch (IOException | UncheckedIOException | InputException fault) {
      Dialogs.error("Cannot Save " + target.getName(), fault);
      return false;
    }
    Recovery.remove(input());
    setInputWithNotify(target);
    setPartName(target.getName());
    target.file().ifPresent(Memory::addRecent);
    saved(file);
    matchesDisk();
    return true;
  }

  /** Runs a command in this way while the editor is active. A text field in focus comes first. */
  protected void handle(String commandId, Runnable action) {
    getSite()
        .getService(IHandlerService.class)
        .activateHandler(commandId, new EditHandler(commandId, action));
  }

  protected Banner banner() {
    return frame().banner();
  }

  protected FormToolkit toolkit() {
    return frame().toolkit();
  }

  @Override
  public void setFocus() {
    frame().body().setFocus();
  }

  @Override
  public void dispose() {
    if (isLoaded()) {
      Recovery.remove(input());
    }
    super.dispose();
  }

  private DocumentInput input() {
    return (DocumentInput) getEditorInput();
  }

  private Frame frame() {
    return Objects.requireNonNull(frame);
  }

  private History<T> history() {
    return Objects.requireNonNull(history, "The document is not loaded");
  }
}
