package org.stowbench.ui.instance.wizards;

import java.nio.file.Path;
import org.eclipse.jface.wizard.Wizard;

/** Makes instances of an item list or a benchmark file. */
final class ImportWizard extends Wizard {
  private final ImportPage page;

  ImportWizard(Path file) {
    page = new ImportPage(file.toAbsolutePath());
    setWindowTitle("Import");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    return page.finish();
  }
}
