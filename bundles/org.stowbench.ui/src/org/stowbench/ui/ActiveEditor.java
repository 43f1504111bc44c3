package org.stowbench.ui;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchPartSite;
import org.stowbench.ui.editor.DocumentEditor;

/** Lets a view follow the active editor and its document. */
@NonNullByDefault({})
public final class ActiveEditor implements IPartListener2 {
  private final IWorkbenchPage page;
  private final Control owner;
  private final Consumer<Optional<IEditorPart>> listener;
  private final IPropertyListener changes = this::changed;
  private IEditorPart editor;

  private ActiveEditor(
      IWorkbenchPage page, Control owner, Consumer<Optional<IEditorPart>> listener) {
    this.page = page;
    this.owner = owner;
    this.listener = listener;
  }

  /**
   * Calls the listener now, when another editor becomes active, and when the active one's document
   * changes, for as long as the control lives. An editor that has no document yet counts as none.
   */
  @NonNullByDefault
  public static void follow(
      IWorkbenchPartSite site, Control owner, Consumer<Optional<IEditorPart>> listener) {
    ActiveEditor follower = new ActiveEditor(site.getPage(), owner, listener::accept);
    site.getPage().addPartListener(follower);
    owner.addListener(
        SWT.Dispose,
        event -> {
          follower.page.removePartListener(follower);
          follower.watch(null);
        });
    follower.watch(site.getPage().getActiveEditor());
    follower.tell();
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    look();
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    look();
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    if (editor != null && part.getPart(false) == editor) {
      watch(null);
      tell();
    }
    Background.later(this::look);
  }

  private void look() {
    if (!owner.isDisposed() && page.getActiveEditor() != editor) {
      watch(page.getActiveEditor());
      tell();
    }
  }

  private void watch(IEditorPart next) {
    if (editor != null) {
      editor.removePropertyListener(changes);
    }
    editor = next;
    if (next != null) {
      next.addPropertyListener(changes);
    }
  }

  private void changed(Object source, int property) {
    if (property == DocumentEditor.PROP_DOCUMENT) {
      tell();
    }
  }

  private void tell() {
    boolean loading = editor instanceof DocumentEditor<?> document && !document.isLoaded();
    if (!owner.isDisposed()) {
      listener.accept(loading ? Optional.empty() : Optional.ofNullable(editor));
    }
  }
}
