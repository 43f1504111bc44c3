package org.stowbench.ui.start;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.stowbench.ui.Actions;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Editors;
import org.stowbench.ui.Memory;

/** The navigator: a folder's instances, plans, studies and lists. */
public final class FilesView extends ViewPart {
  private static final String ID = "org.stowbench.ui.files";
  private static final String FOLDER = "filesFolder";

  private @Nullable FolderTree tree;

  /** Brings the view into sight, on this folder. */
  public static void show(Path folder) {
    Editors.showView(ID);
    if (Editors.page().findView(ID) instanceof FilesView view) {
      view.goTo(folder);
    }
  }

  @Override
  public void createPartControl(@Nullable Composite parent) {
    tree = new FolderTree(Objects.requireNonNull(parent));
    tree()
        .show(
            Memory.get(FOLDER)
                .map(Path::of)
                .filter(Files::isDirectory)
                .orElseGet(Dialogs::lastFolder));
    IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
    tools.add(
        Actions.of(
            "Go Up",
            "up",
            () -> Optional.ofNullable(tree().root().getParent()).ifPresent(this::goTo)));
    tools.add(
        Actions.of(
            "Choose a Folder", "open", () -> Dialogs.folder("Show Folder").ifPresent(this::goTo)));
  }

  private void goTo(Path folder) {
    Path full = folder.toAbsolutePath().normalize();
    Memory.put(FOLDER, full.toString());
    tree().show(full);
  }

  @Override
  public void setFocus() {
    tree().setFocus();
  }

  private FolderTree tree() {
    return Objects.requireNonNull(tree);
  }
}
