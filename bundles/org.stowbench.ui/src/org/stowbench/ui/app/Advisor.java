package org.stowbench.ui.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.stowbench.ui.Background;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Editors;
import org.stowbench.ui.FileKind;
import org.stowbench.ui.Theme;
import org.stowbench.ui.editor.DocumentInput;
import org.stowbench.ui.editor.Recovery;
import org.stowbench.ui.solve.Solves;
import org.stowbench.ui.start.FilesView;
import org.stowbench.ui.start.StartEditor;

/** What happens as the workbench starts and ends. */
final class Advisor extends WorkbenchAdvisor {
  private static final int INBOX_MILLIS = 700;

  private final List<Path> files;
  private final Inbox inbox;

  Advisor(List<Path> files, Inbox inbox) {
    this.files = files;
    this.inbox = inbox;
  }

  @Override
  @NonNullByDefault({})
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    Theme.exemptFromStyles(configurer.getWorkbench().getDisplay());
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return "org.stowbench.ui.perspective";
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      @Nullable IWorkbenchWindowConfigurer configurer) {
    return new WindowAdvisor(Objects.requireNonNull(configurer));
  }

  @Override
  public void postStartup() {
    Background.later(
        () -> {
          Editors.page()
              .closeEditors(
                  Stream.of(Editors.page().getEditorReferences())
                      .filter(Advisor::isGone)
                      .toArray(IEditorReference[]::new),
                  false);
          Recovery.pending().forEach(Editors::open);
          watchInbox();
          if (Editors.page().getEditorReferences().length == 0
              && files.stream().noneMatch(file -> FileKind.of(file.toString()).isPresent())) {
            StartEditor.open();
          }
          open(files);
        });
  }

  @Override
  public void postShutdown() {
    Solves.stopAll();
    Recovery.flush();
  }

  private static boolean isGone(IEditorReference editor) {
    try {
      return editor.getEditorInput() instanceof DocumentInput input && !input.exists();
    } catch (PartInitException unknown) {
      return true;
    }
  }

  private static void open(List<Path> paths) {
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        FilesView.show(path);
      } else {
        Editors.open(path);
      }
    }
  }

  private void watchInbox() {
    Background.run(
        "Watching for files to open",
        inbox::take,
        requests -> {
          Display.getCurrent().timerExec(INBOX_MILLIS, this::watchInbox);
          for (List<Path> request : requests) {
            Dialogs.shell().forceActive();
            open(request);
          }
        },
        fault -> ILog.of(Advisor.class).warn("Later launches cannot hand over files", fault));
  }
}
