package org.stowbench.ui.instance.wizards;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.model.Instance;
import org.stowbench.core.rule.RuleType;
import org.stowbench.formats.BinType;
import org.stowbench.formats.Input;
import org.stowbench.formats.InputOptions;
import org.stowbench.formats.Inputs;
import org.stowbench.formats.Reading;
import org.stowbench.formats.table.ItemList;
import org.stowbench.formats.table.ListOptions;
import org.stowbench.platform.Installation;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Latest;
import org.stowbench.ui.Words;
import org.stowbench.ui.widgets.Widgets;

/** Shows how a file is understood, and reads it anew after each correction. */
final class ImportPage extends WizardPage {
  /** The readers' messages name options of the command line, which are fields here. */
  private static final Map<String, String> FIELDS_FOR_OPTIONS =
      Map.of(
          "--decimal point or --decimal comma", "\"Decimal mark\"",
          "--units (?=\\w)", "the unit ",
          "--units(?! \\w)", "the units above",
          "--sheet", "\"Sheet\"",
          "--map( [^\\s]*[^\\s.])?", "the lists above the columns",
          "--bin(?!-)", "the bin");

  private static final int OUTCOME_LINES = 5;

  private record Controls(
      Text path,
      ListMapping mapping,
      InstancePicker picker,
      BinChooser bins,
      Text outcome,
      Latest reading) {}

  private Path file;
  private @Nullable Controls controls;
  private Optional<ItemList> list = Optional.empty();
  private OptionalLong loadedAt = OptionalLong.empty();

  ImportPage(Path file) {
    super("import", "Import items", null);
    this.file = file;
    setDescription("Check how the file is understood.");
    setPageComplete(false);
  }

  static Optional<Path> askForFile() {
    return Dialogs.openFile("Import", "*.csv;*.tsv;*.xlsx;*.txt;*.3kp;*.json", "*");
  }

  @Override
  public void createControl(@Nullable Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(10, 6).spacing(0, 8).applyTo(page);
    Composite source = Widgets.row(page, 3);
    Widgets.label(source, "File");
    Text path = Widgets.text(source, "import.file");
    path.setEditable(false);
    Widgets.button(source, "B&rowse…", () -> askForFile().ifPresent(this::load));
    ListMapping mapping = new ListMapping(page, this::read);
    InstancePicker picker = new InstancePicker(page);
    Widgets.show(picker, false);
    BinChooser bins = new BinChooser(page, this::read);
    Text outcome =
        Ids.set(
            new Text(page, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL), "import.outcome");
    outcome.setScrollbarsMode(SWT.NONE);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(1000, OUTCOME_LINES * outcome.getLineHeight())
        .applyTo(outcome);
    controls = new Controls(path, mapping, picker, bins, outcome, new Latest(page));
    setControl(page);
    page.getShell()
        .addListener(
            SWT.Activate,
            event -> {
              if (isStale()) {
                fetch();
              }
            });
    load(file);
  }

  boolean finish() {
    controls().bins().remember();
    return controls().picker().finish(Optional.of(file.getParent()));
  }

  private void load(Path chosen) {
    file = chosen.toAbsolutePath();
    loadedAt = OptionalLong.empty();
    controls().path().setText(file.toString());
    fetch();
  }

  /** Whether the file has been saved since it was loaded, as when its faults have been mended. */
  private boolean isStale() {
    return !loadedAt.equals(OptionalLong.of(file.toFile().lastModified()));
  }

  private void fetch() {
    begin();
    Path source = file;
    long modified = source.toFile().lastModified();
    controls()
        .reading()
        .run(
            () ->
                inputs().formatOf(source).equals(Inputs.ITEM_LIST)
                    ? Optional.of(ItemList.of(Input.of(source)))
                    : Optional.<ItemList>empty(),
            found -> {
              if (loadedAt.isEmpty() || found.isPresent() != list.isPresent()) {
                showKind(found);
              }
              found.ifPresent(items -> controls().mapping().offer(items.sheets()));
              list = found;
              loadedAt = OptionalLong.of(modified);
              read();
            },
            this::failed);
  }

  private void showKind(Optional<ItemList> found) {
    Widgets.show(controls().mapping(), found.isPresent());
    Widgets.show(controls().picker(), found.isEmpty());
    controls().bins().offer(found.isEmpty());
    controls().mapping().reset();
    setTitle(found.isPresent() ? "Import items" : "Import instances");
    setDescription(
        found.isPresent()
            ? "Check what each column means, and choose what to pack into."
            : "Choose the instances to open, or save them all as instance files.");
  }

  private void read() {
    if (isStale()) {
      fetch();
      return;
    }
    begin();
    Callable<List<BinType>> bins = controls().bins().choice();
    if (list.isEmpty()) {
      Path source = file;
      controls()
          .reading()
          .run(
              () -> {
                InputOptions options = InputOptions.NONE;
                for (BinType bin : bins.call()) {
                  options = options.withBin(bin);
                }
                return inputs().read(source, options);
              },
              this::succeeded,
              this::failed);
      return;
    }
    ItemList items = list.get();
    ListOptions options = controls().mapping().options();
    controls()
        .reading()
        .run(
            () -> items.preview(options),
            preview -> {
              controls().mapping().show(preview);
              ListOptions shown = controls().mapping().options();
              controls()
                  .reading()
                  .run(() -> items.read(shown, bins.call()), this::succeeded, this::failed);
            },
            this::failed);
  }

  private void begin() {
    setPageComplete(false);
    controls().outcome().setText("Reading…");
  }

  private void succeeded(Reading reading) {
    controls().picker().show(reading.instances());
    Instance first = reading.instances().get(0);
    String rules =
        first.rules().stream()
            .map(
                rule ->
                    Installation.catalog()
                        .find(RuleType.POINT, rule.rule())
                        .map(Extension::name)
                        .orElse(rule.rule()))
            .collect(Collectors.joining(", "));
    String summary =
        list.isPresent()
            ? "Ready: "
                + Words.count(first.copies(), "item")
                + " in "
                + Words.count(first.items().size(), "row")
                + ". Rules: "
                + rules
                + "."
            : "Ready: " + Words.count(reading.instances().size(), "instance") + ".";
    Stream<String> notes = reading.notes().stream().filter(note -> !note.startsWith("Columns"));
    controls()
        .outcome()
        .setText(
            forWizard(Stream.concat(Stream.of(summary), notes).collect(Collectors.joining("\n"))));
    setErrorMessage(null);
    setPageComplete(true);
  }

  private void failed(Throwable fault) {
    controls().outcome().setText(forWizard(Dialogs.message(fault)));
    setErrorMessage("The file cannot be imported like this. The reason is below.");
  }

  private String forWizard(String message) {
    String text = message.replace(file.toString(), file.getFileName().toString());
    for (Map.Entry<String, String> option : FIELDS_FOR_OPTIONS.entrySet()) {
      text = text.replaceAll(option.getKey(), option.getValue());
    }
    return text;
  }

  private static Inputs inputs() {
    return new Inputs(Installation.catalog());
  }

  private Controls controls() {
    return Objects.requireNonNull(controls);
  }
}
