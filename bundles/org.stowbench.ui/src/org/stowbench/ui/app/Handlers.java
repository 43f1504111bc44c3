package org.stowbench.ui.app;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.menus.UIElement;
import org.osgi.framework.Version;
import org.stowbench.core.UserFolder;
import org.stowbench.ui.Commands;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Editors;
import org.stowbench.ui.FileKind;
import org.stowbench.ui.SimpleHandler;
import org.stowbench.ui.Theme;
import org.stowbench.ui.UpdatingHandler;
import org.stowbench.ui.editor.DocumentEditor;
import org.stowbench.ui.export.ExportWizard;
import org.stowbench.ui.solve.Solves;
import org.stowbench.ui.start.StartEditor;

/** The handlers of the application's own commands. */
public final class Handlers {
  private Handlers() {}

  private static Optional<DocumentEditor<?>> document() {
    return Stream.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
        .flatMap(window -> Stream.ofNullable(window.getActivePage()))
        .flatMap(page -> Stream.ofNullable(page.getActiveEditor()))
        .filter(DocumentEditor.class::isInstance)
        .<DocumentEditor<?>>map(editor -> (DocumentEditor<?>) editor)
        .findFirst();
  }

  public static final class Open extends SimpleHandler {
    @Override
    protected void run() {
      Dialogs.openFile("Open", "*.json;*.csv;*.xlsx;*.txt", "*").ifPresent(Editors::open);
    }
  }

  public static final class Start extends SimpleHandler {
    @Override
    protected void run() {
      StartEditor.open();
    }
  }

  public static final class Undo extends UpdatingHandler {
    @Override
    protected void run() {
      document().ifPresent(DocumentEditor::undo);
    }

    @Override
    protected void update(UIElement element) {
      String text = ("Undo " + document().flatMap(DocumentEditor::undoLabel).orElse("")).strip();
      element.setText(Dialogs.literal(text));
      element.setTooltip(Dialogs.literal(text));
    }
  }

  public static final class Redo extends UpdatingHandler {
    @Override
    protected void run() {
      document().ifPresent(DocumentEditor::redo);
    }

    @Override
    protected void update(UIElement element) {
      String text = ("Redo " + document().flatMap(DocumentEditor::redoLabel).orElse("")).strip();
      element.setText(Dialogs.literal(text));
      element.setTooltip(Dialogs.literal(text));
    }
  }

  public static final class Solve extends SimpleHandler {
    @Override
    protected void run() {
      Editors.active().ifPresent(Solves::start);
    }
  }

  public static final class Stop extends SimpleHandler {
    @Override
    protected void run() {
      Editors.active().ifPresent(Solves::stop);
    }
  }

  public static final class Export extends SimpleHandler {
    @Override
    protected void run() {
      DocumentEditor<?> editor = (DocumentEditor<?>) Editors.active().orElseThrow();
      ExportWizard wizard =
          new ExportWizard(
              EditorState.exportable(editor).orElseThrow(),
              editor.folder().orElseGet(Dialogs::lastFolder),
              FileKind.stem(editor.getTitle()) + "-load");
      Dialogs.wizard(wizard);
    }
  }

  public static final class Dark extends UpdatingHandler {
    @Override
    protected void run() {
      Theme.setDark(!Theme.isDark());
      Commands.refresh("org.stowbench.ui.dark");
    }

    @Override
    protected void update(UIElement element) {
      element.setChecked(Theme.isDark());
    }
  }

  public static final class About extends SimpleHandler {
    @Override
    protected void run() {
      Version version = Platform.getProduct().getDefiningBundle().getVersion();
      MessageDialog.openInformation(
          Dialogs.shell(),
          "About Stowbench",
          Dialogs.literal(
              "Stowbench %d.%d.%d\nA workbench for packing in three dimensions.\n\nYour settings and plug-ins are in %s."
                  .formatted(
                      version.getMajor(),
                      version.getMinor(),
                      version.getMicro(),
                      UserFolder.path())));
    }
  }
}
