package org.stowbench.ui.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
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
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.EditorPart;
import org.stowbench.ui.Background;
import org.stowbench.ui.Commands;
import org.stowbench.ui.Ids;
import org.stowbench.ui.widgets.Banner;
import org.stowbench.ui.widgets.Widgets;

/**
 * An editor of one immutable value, with undo and a copy of unsaved work for after a crash. A
 * subclass reads, writes and shows the value; {@link Loader} and {@link Saver} say when.
 */
public abstract class DocumentEditor<T> extends EditorPart {
  /** The property that changes with the document. */
  public static final int PROP_DOCUMENT = 0x1001;

  private static final int SNAPSHOT_MILLIS = 1000;

  private record Frame<T>(Banner banner, Composite body, Loader<T> loader) {}

  private final String ending;
  private @Nullable Frame<T> frame;
  private @Nullable History<T> history;
  private boolean busy;
  private boolean editing;
  private boolean snapshotDue;

  protected DocumentEditor(String ending) {
    this.ending = ending;
  }

  /** Reads a file, off the UI thread. */
  protected abstract T read(Path file) throws IOException;

  /** Writes a file, atomically and off the UI thread. */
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

  /** The value as it is to be in that file, which may be in another folder. */
  protected T movedTo(T value, Path file) {
    return value;
  }

  /** Whether a new document holds so little that closing it loses nothing. */
  protected boolean isBlank(T value) {
    return false;
  }

  /** Takes into the document what is still being typed, before it is saved or solved. */
  public void finishEditing() {}

  /** Says whether {@link #finishEditing} would change the document, which is then unsaved. */
  public void setEditing(boolean changed) {
    if (editing != changed) {
      editing = changed;
      firePropertyChange(PROP_DIRTY);
    }
  }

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
    frame = new Frame<>(banner, body, new Loader<>(this, body));
    frame().loader().load();
  }

  void showInstead(String message) {
    clear();
    Ids.set(Widgets.placeholder(frame().body(), message), "editor.message");
    frame().body().layout();
  }

  private void clear() {
    Stream.of(frame().body().getChildren()).forEach(Control::dispose);
  }

  void begin(T value, boolean saved) {
    History<T> fresh = new History<>(value);
    if (saved) {
      fresh.markSaved(fresh.revision());
    }
    history = fresh;
    clear();
    createContent(frame().body());
    changed();
    frame().body().layout(true, true);
    if (getSite().getPage().getActivePart() == this) {
      setFocus();
    }
  }

  /** Reloading is a step like any other, so that undo brings back what was there. */
  void reloaded(T value) {
    history().push("Reload", value);
    history().markSaved(revision());
    changed();
  }

  /** Hears that this value, made from that revision, is now in the target's file. */
  void saved(DocumentInput target, long revision, T value) {
    Recovery.remove(input());
    setInputWithNotify(target);
    setPartName(target.getName());
    if (revision == revision()) {
      history().replace(value);
    }
    history().markSaved(revision);
    changed();
  }

  void markUnsaved() {
    history().markUnsaved();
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
    if (history().isSaved()) {
      Recovery.remove(input());
    } else if (!snapshotDue) {
      snapshotDue = true;
      Background.after(SNAPSHOT_MILLIS, frame().body(), this::keepSnapshot);
    }
  }

  private void keepSnapshot() {
    snapshotDue = false;
    if (!history().isSaved()) {
      T value = value();
      Recovery.keep(input(), folder -> snapshot(value, folder));
    }
  }

  @Override
  public boolean isDirty() {
    return isLoaded() && (!history().isSaved() || editing);
  }

  @Override
  public boolean isSaveAsAllowed() {
    return isLoaded();
  }

  /** A save that fails or is called off cancels the monitor, which keeps a closing editor open. */
  @Override
  public void doSave(@Nullable IProgressMonitor monitor) {
    finishEditing();
    if (!saver().save() && monitor != null) {
      monitor.setCanceled(true);
    }
  }

  @Override
  public void doSaveAs() {
    finishEditing();
    saver().saveAs();
  }

  private Saver<T> saver() {
    return new Saver<>(this, frame().loader(), ending);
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

  DocumentInput input() {
    return (DocumentInput) getEditorInput();
  }

  private Frame<T> frame() {
    return Objects.requireNonNull(frame);
  }

  private History<T> history() {
    return Objects.requireNonNull(history, "The document is not loaded");
  }
}
