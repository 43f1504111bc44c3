package org.stowbench.ui.export;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.program.Program;
import org.stowbench.core.AtomicFiles;
import org.stowbench.core.exchange.Report;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.internal.Blame;
import org.stowbench.core.verify.Verdict;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Editors;
import org.stowbench.ui.Memory;

/** Writes a plan as a report of the user's choice. */
public final class ExportWizard extends Wizard {
  private final Verdict verdict;
  private final ExportPage page;

  /** The file that is offered has the given name, in the given folder. */
  public ExportWizard(Verdict verdict, Path folder, String stem) {
    this.verdict = verdict;
    page = new ExportPage(verdict, folder.resolve(stem));
    setWindowTitle("Export");
    setNeedsProgressMonitor(true);
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    ExportPage.Request request = page.request();
    Path file = request.file();
    if (Files.exists(file)
        && !Dialogs.confirm("Replace File", file + " exists. Replace it?", "Replace")) {
      return false;
    }
    try {
      getContainer()
          .run(
              true,
              false,
              monitor -> {
                monitor.beginTask("Writing " + file.getFileName(), -1);
                write(request);
              });
    } catch (InvocationTargetException wrapped) {
      page.setErrorMessage(Dialogs.message(Objects.requireNonNull(wrapped.getCause())));
      return false;
    } catch (InterruptedException cancelled) {
      return false;
    }
    Memory.put(ExportPage.LAST_REPORT, request.report().id());
    Editors.say("Exported " + file);
    if (request.open()) {
      Program.launch(file.toString());
    }
    return true;
  }

  private void write(ExportPage.Request request) throws InvocationTargetException {
    Extension<Report> report = request.report();
    try {
      Settings settings = report.settings(request.parameters());
      AtomicFiles.write(request.file(), out -> report.create().write(verdict, settings, out));
    } catch (IOException explained) {
      throw new InvocationTargetException(explained);
    } catch (RuntimeException | LinkageError fault) {
      throw new InvocationTargetException(Blame.of("The report " + report.id(), fault));
    }
  }
}
