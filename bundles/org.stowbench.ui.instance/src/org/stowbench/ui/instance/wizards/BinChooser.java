package org.stowbench.ui.instance.wizards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Units;
import org.stowbench.core.model.Vector;
import org.stowbench.formats.BinType;
import org.stowbench.formats.Input;
import org.stowbench.formats.table.CartonSheet;
import org.stowbench.formats.table.Measure;
import org.stowbench.formats.table.Unit;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Memory;
import org.stowbench.ui.instance.BinPresets;
import org.stowbench.ui.widgets.Widgets;

/** What to pack into: a preset, a size of the user's own, or a sheet of cartons. */
final class BinChooser {
  private static final String AS_IN_FILE = "The bins in the file";
  private static final String OTHER = "Another size";
  private static final String SHEET = "Bins from a spreadsheet…";
  private static final String LAST_CHOICE = "importBin";
  private static final String LAST_SIZE = "importBinSize";
  private static final String LAST_PAYLOAD = "importBinPayload";

  private final Map<String, BinType> presets = new LinkedHashMap<>();
  private final Combo list;
  private final Composite own;
  private final Text size;
  private final Text payload;
  private Optional<Path> sheet = Optional.empty();

  BinChooser(Composite parent, Runnable listener) {
    BinType.presets().forEach(type -> presets.put(BinPresets.describe(type), type));
    Composite row = Widgets.row(parent, 3);
    Widgets.label(row, "Pack into");
    list = Widgets.combo(row, "import.bin", List.of());
    own = Widgets.row(row, 4);
    GridDataFactory.swtDefaults().applyTo(own);
    size = field("Inner size", "import.size", "120 x 80 x 150 cm", LAST_SIZE, listener);
    payload = field("Payload", "import.payload", "750 kg, or none", LAST_PAYLOAD, listener);
    Widgets.show(own, false);
    list.addListener(
        SWT.Selection,
        event -> {
          Widgets.show(own, list.getText().equals(OTHER));
          sheet =
              list.getText().equals(SHEET)
                  ? Dialogs.openFile("Bins", "*.csv;*.tsv;*.xlsx", "*")
                  : Optional.empty();
          listener.run();
        });
  }

  private Text field(String label, String id, String example, String key, Runnable listener) {
    Widgets.label(own, label);
    Text text = Widgets.text(own, id);
    GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(text);
    text.setMessage(example);
    text.setText(Memory.get(key).orElse(""));
    text.addListener(SWT.Modify, event -> listener.run());
    return text;
  }

  /**
   * Fills the list, and starts from the file's own bins if it has any, else from the last choice.
   */
  void offer(boolean fileHasBins) {
    List<String> choices = new ArrayList<>(fileHasBins ? List.of(AS_IN_FILE) : List.of());
    choices.addAll(presets.keySet());
    choices.addAll(List.of(OTHER, SHEET));
    list.setItems(choices.toArray(String[]::new));
    list.select(fileHasBins ? 0 : Math.max(0, choices.indexOf(Memory.get(LAST_CHOICE).orElse(""))));
    Widgets.show(own, list.getText().equals(OTHER));
  }

  void remember() {
    if (!List.of(AS_IN_FILE, SHEET).contains(list.getText())) {
      Memory.put(LAST_CHOICE, list.getText());
      Memory.put(LAST_SIZE, size.getText());
      Memory.put(LAST_PAYLOAD, payload.getText());
    }
  }

  /** The bins as chosen now, to be made off the UI thread. None stands for the file's own. */
  Callable<List<BinType>> choice() {
    String chosen = list.getText();
    String sides = size.getText();
    String most = payload.getText().strip();
    Optional<Path> cartons = sheet;
    return () ->
        switch (chosen) {
          case OTHER -> List.of(ownBin(sides, most));
          case SHEET ->
              CartonSheet.read(
                  Input.of(
                      cartons.orElseThrow(
                          () -> new InputException("Choose the spreadsheet of the bins."))),
                  "");
          default ->
              presets.containsKey(chosen)
                  ? List.of(Objects.requireNonNull(presets.get(chosen)))
                  : List.of();
        };
  }

  private static BinType ownBin(String size, String payload) {
    List<String> parts = Measure.sides(size);
    if (parts.size() != 3) {
      throw new InputException(
          "Give the bin's inner length, width and height, as in 120 x 80 x 150 cm.");
    }
    List<Measure> sides =
        parts.stream().map(part -> Measure.parse(part, Optional.empty()).expecting(true)).toList();
    Optional<Unit> unit =
        sides.stream().flatMap(side -> side.unit().stream()).reduce((first, last) -> last);
    Bin.Builder bin = Bin.builder("bin", Vector.of(axis -> sides.get(axis.ordinal()).in(unit)));
    Optional<Measure> most =
        Optional.of(payload)
            .filter(text -> !text.isEmpty() && !text.equals("none"))
            .map(text -> Measure.parse(text, Optional.empty()).expecting(false));
    most.map(Measure::number).ifPresent(bin::maxWeight);
    return new BinType(
        bin.build(),
        new Units(
            unit.map(Unit::id).orElse(""), most.flatMap(Measure::unit).map(Unit::id).orElse("")),
        "");
  }
}
