package org.stowbench.ui.study;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.stowbench.core.extension.Extension;
import org.stowbench.study.Study;
import org.stowbench.study.StudyJson;
import org.stowbench.study.run.Execution;
import org.stowbench.study.runner.StudyRunner;
import org.stowbench.ui.Icons;
import org.stowbench.ui.Ids;
import org.stowbench.ui.editor.DocumentEditor;

/** Edits a study, runs it, and shows what it found. */
public final class StudyEditor extends DocumentEditor<Study> {
  private static final int RUNS_PAGE = 1;
  private static final int ANALYSIS_PAGE = 2;

  private record Parts(Session session, CTabFolder tabs, DesignPage design) {}

  private @Nullable Parts parts;

  public StudyEditor() {
    super(StudyJson.ENDING);
  }

  @Override
  protected Study read(Path file) {
    return StudyJson.read(file);
  }

  @Override
  protected void write(Study study, Path file) throws IOException {
    StudyJson.write(study, file);
  }

  /** Paths are relative to the study's file, so they change with its folder. */
  @Override
  protected Study movedTo(Study study, Path file) {
    Path target = file.toAbsolutePath().getParent();
    return file().isPresent() && directory().equals(target)
        ? study
        : new Relocation(directory(), target).apply(study);
  }

  @Override
  protected Study adopt(Object content) {
    return (Study) content;
  }

  @Override
  protected boolean isBlank(Study study) {
    return study.equals(Study.NEW);
  }

  /** The folder that the study's paths start from. */
  Path directory() {
    return folder().orElse(Path.of("")).toAbsolutePath();
  }

  /** How the study is to name a file that the user has picked. */
  String pathTo(Path picked) {
    return file().isPresent()
        ? Relocation.path(directory(), picked)
        : picked.toString().replace(File.separatorChar, '/');
  }

  @Override
  protected void createContent(Composite parent) {
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
    Session session = new Session(body, this::setBusy);
    new RunBar(body, this, session);
    CTabFolder tabs = Ids.set(new CTabFolder(body, SWT.TOP | SWT.FLAT), "study.tabs");
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
    DesignPage design = new DesignPage(tabs, this, session);
    addPage(tabs, "Design", "study", design);
    addPage(tabs, "Runs", "solve", new RunsPage(tabs, session));
    addPage(tabs, "Analysis", "chart", new AnalysisPage(tabs, session));
    tabs.setSelection(0);
    handle(IWorkbenchCommandConstants.EDIT_DELETE, design::delete);
    parts = new Parts(session, tabs, design);
  }

  private static void addPage(CTabFolder tabs, String title, String icon, Control page) {
    CTabItem item = new CTabItem(tabs, SWT.NONE);
    item.setText(title);
    item.setImage(Icons.get(icon));
    item.setControl(page);
  }

  @Override
  protected void refresh(Study study) {
    parts().design().show(study);
    parts().session().follow(study, file().orElseGet(() -> directory().resolve(getPartName())));
  }

  @Override
  public void finishEditing() {
    if (parts != null) {
      parts().design().finishEditing();
    }
  }

  /** Saves the study, since its results are kept beside its file, and runs it. */
  void run(Extension<StudyRunner> runner, Execution.Redo redo) {
    if (!parts().design().finishEditing()) {
      parts().tabs().setSelection(0);
      return;
    }
    if (isDirty() || file().isEmpty()) {
      doSave(null);
    }
    if (!isDirty() && file().isPresent()) {
      parts().session().start(runner, redo);
      if (parts().tabs().getSelectionIndex() != ANALYSIS_PAGE) {
        parts().tabs().setSelection(RUNS_PAGE);
      }
    }
  }

  private Parts parts() {
    return Objects.requireNonNull(parts);
  }
}
