package org.stowbench.ui.export;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.stowbench.core.exchange.Report;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.model.Value;
import org.stowbench.core.verify.Verdict;
import org.stowbench.platform.Installation;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Memory;
import org.stowbench.ui.Words;
import org.stowbench.ui.widgets.ExtensionChooser;
import org.stowbench.ui.widgets.Widgets;

/** The choice of a report, its settings and its file. */
final class ExportPage extends WizardPage {
  static final String LAST_REPORT = "report";

  record Request(
      Extension<Report> report, Map<String, Value> parameters, Path file, boolean open) {}

  private record Controls(ExtensionChooser<Report> reports, Text file, Button open) {}

  private final Path stem;
  private @Nullable Controls controls;

  ExportPage(Verdict verdict, Path stem) {
    super("export", "Export the plan", null);
    this.stem = stem;
    setDescription("Choose what to make of the plan, and where to put it.");
    if (!verdict.isValid()) {
      setMessage(
          "The plan has "
              + Words.count(verdict.findings().size(), "violation")
              + ". The report will say that it is not valid.",
          WARNING);
    }
  }

  @Override
  public void createControl(@Nullable Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(10, 8).spacing(8, 10).applyTo(page);
    ExtensionChooser<Report> reports =
        new ExtensionChooser<>(
            page, Installation.catalog().all(Report.POINT), Memory.get(LAST_REPORT).orElse("pdf"));
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(820, 340)
        .applyTo(Ids.set(reports, "export.report"));
    Composite row = Widgets.row(page, 3);
    Widgets.label(row, "Fi&le");
    Text file = Widgets.text(row, "export.file");
    Widgets.button(row, "B&rowse…", this::browse);
    Button open = new Button(page, SWT.CHECK);
    open.setText("&Open the file afterwards");
    controls = new Controls(reports, file, open);
    file.addListener(SWT.Modify, event -> check());
    file.setText(stem + ending());
    reports.onChange(
        () -> {
          file.setText(file.getText().replaceFirst("\\.\\w+$", "") + ending());
        });
    setControl(page);
  }

  Request request() {
    Controls shown = controls();
    return new Request(
        shown.reports().chosen().orElseThrow(),
        shown.reports().values(),
        file(),
        shown.open().getSelection());
  }

  private String ending() {
    return controls().reports().chosen().map(report -> "." + report.id()).orElse("");
  }

  private Path file() {
    String name = controls().file().getText().strip();
    return stem.resolveSibling(
        name.toLowerCase(Locale.ROOT).endsWith(ending()) ? name : name + ending());
  }

  private void browse() {
    Dialogs.saveFile("Export To", Optional.of(stem.getParent()), stem.getFileName() + ending())
        .ifPresent(chosen -> controls().file().setText(chosen.toString()));
  }

  private void check() {
    Optional<String> fault = controls().reports().fault().or(this::fileFault);
    setErrorMessage(fault.isPresent() ? fault.get() : null);
    setPageComplete(fault.isEmpty());
  }

  private Optional<String> fileFault() {
    try {
      if (controls().file().getText().isBlank()) {
        return Optional.of("Give a name for the file.");
      }
      Path folder = file().getParent();
      return Optional.of("There is no folder " + folder + ".")
          .filter(any -> !Files.isDirectory(folder));
    } catch (InvalidPathException fault) {
      return Optional.of("A file cannot have this name: " + fault.getReason() + ".");
    }
  }

  private Controls controls() {
    return Objects.requireNonNull(controls);
  }
}
