package org.stowbench.ui.instance.wizards;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.stowbench.formats.table.Column;
import org.stowbench.formats.table.Field;
import org.stowbench.formats.table.ItemList;
import org.stowbench.formats.table.ListOptions;
import org.stowbench.formats.table.Unit;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Theme;
import org.stowbench.ui.Words;
import org.stowbench.ui.widgets.Widgets;

/** An item list's first rows, with a choice of meaning and unit above each column. */
final class ListMapping extends Composite {
  private static final int ROWS = 8;
  private static final int MOST_COLUMNS = 60;
  private static final int LEAST_WIDTH = 100;
  private static final int MOST_WIDTH = 240;

  /** What a combo needs besides its text. */
  private static final int ARROW_WIDTH = 54;

  private static final String AUTOMATIC = "automatic";

  private final Runnable listener;
  private final Label sheetLabel;
  private final Combo sheet;
  private final Combo lengths;
  private final Combo weights;
  private final Combo decimal;
  private final Label extent;
  private final ScrolledComposite scroller;
  private final Composite columns;
  private final Label numbers;
  private final List<ColumnBox> boxes = new ArrayList<>();
  private ListOptions options = ListOptions.NONE;

  ListMapping(Composite parent, Runnable listener) {
    super(parent, SWT.NONE);
    this.listener = listener;
    GridLayoutFactory.fillDefaults().spacing(0, 8).applyTo(this);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(this);
    Composite settings = Widgets.row(this, 9);
    sheetLabel = Widgets.label(settings, "Sheet");
    sheet = Widgets.combo(settings, "import.sheet", List.of());
    GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(sheet);
    lengths = setting(settings, "Sizes in", "lengths", units(Unit::isLength));
    weights = setting(settings, "Weights in", "weights", units(unit -> !unit.isLength()));
    decimal = setting(settings, "Decimal mark", "decimal", List.of(AUTOMATIC, "point", "comma"));
    extent = Theme.mute(Widgets.stretch(new Label(settings, SWT.RIGHT)));
    scroller = new ScrolledComposite(this, SWT.BORDER | SWT.H_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 260).applyTo(scroller);
    columns = new Composite(scroller, SWT.NONE);
    numbers = Theme.mute(Ids.set(new Label(columns, SWT.RIGHT), "import.rows"));
    GridDataFactory.swtDefaults().align(SWT.END, SWT.END).applyTo(numbers);
    scroller.setScrollbarsMode(SWT.NONE);
    scroller.setContent(columns);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    sheet.addListener(SWT.Selection, event -> change(options.withSheet(sheet.getText())));
  }

  private Combo setting(Composite row, String label, String id, List<String> choices) {
    Widgets.label(row, label);
    Combo combo = Widgets.combo(row, "import." + id, choices);
    GridDataFactory.swtDefaults().applyTo(combo);
    combo.addListener(
        SWT.Selection,
        event ->
            change(
                options
                    .withUnits((said(lengths) + " " + said(weights)).strip())
                    .withDecimal(said(decimal))));
    return combo;
  }

  private static String said(Combo combo) {
    return combo.getText().replace(AUTOMATIC, "");
  }

  private static List<String> units(Predicate<Unit> suitable) {
    return Stream.concat(
            Stream.of(AUTOMATIC), Stream.of(Unit.values()).filter(suitable).map(Unit::id))
        .toList();
  }

  ListOptions options() {
    return options;
  }

  /** Forgets what was said of another file. */
  void reset() {
    options = ListOptions.NONE;
    Stream.of(lengths, weights, decimal).forEach(combo -> combo.select(0));
  }

  /** Lists the file's sheets, and forgets a chosen one that is no longer among them. */
  void offer(List<String> sheets) {
    if (!options.sheet().isEmpty() && !sheets.contains(options.sheet())) {
      reset();
    }
    sheet.setItems(sheets.toArray(String[]::new));
    Stream.of(sheetLabel, sheet).forEach(control -> Widgets.show(control, sheets.size() > 1));
  }

  /** Shows the preview. Its sheet becomes the chosen one, so that what is read is what is seen. */
  void show(ItemList.Preview preview) {
    if (options.sheet().isEmpty()) {
      options = new ListOptions(preview.sheet(), options.map(), options.units(), options.decimal());
    }
    sheet.setText(preview.sheet());
    extent.setText(Words.count(preview.rowCount(), "row"));
    int count = Math.min(MOST_COLUMNS, preview.columns().size());
    numbers.setText(
        preview.rowNumbers().stream()
            .limit(ROWS)
            .map(String::valueOf)
            .collect(Collectors.joining("\n")));
    if (boxes.size() != count) {
      boxes.forEach(old -> old.box.dispose());
      boxes.clear();
      GridLayoutFactory.fillDefaults()
          .numColumns(count + 1)
          .margins(8, 6)
          .spacing(8, 0)
          .applyTo(columns);
      IntStream.range(0, count).forEach(index -> boxes.add(new ColumnBox(index)));
    }
    for (int index = 0; index < count; index++) {
      int place = index;
      boxes
          .get(index)
          .show(
              preview.columns().get(index),
              preview.rows().stream().limit(ROWS).map(row -> row.get(place)).toList());
    }
    scroller.setMinWidth(columns.computeSize(SWT.DEFAULT, SWT.DEFAULT, true).x);
    columns.layout(true, true);
  }

  private void change(ListOptions changed) {
    options = changed;
    listener.run();
  }

  /** One column of the file. */
  private final class ColumnBox {
    private final Composite box;
    private final Combo field;
    private final Combo unit;
    private final Label header;
    private final Label cells;
    private int index;

    ColumnBox(int place) {
      box = Widgets.row(columns, 1);
      GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(box);

      field =
          Widgets.combo(
              box, "import.field." + place, ItemList.FIELDS.stream().map(Field::label).toList());
      unit = Widgets.combo(box, "import.unit." + place, List.of(AUTOMATIC));
      header = Widgets.stretch(Theme.heading(new Label(box, SWT.NONE)));
      cells = Widgets.stretch(Theme.tint(new Label(box, SWT.NONE), Theme::foreground));
      field.addListener(SWT.Selection, event -> chosen());
      unit.addListener(SWT.Selection, event -> chosen());
    }

    void show(Column column, List<String> texts) {
      index = column.index();
      field.setText(column.field().label());
      field.setToolTipText(column.field().label());
      List<String> suitable = units(column.field()::takes);
      if (!suitable.equals(List.of(unit.getItems()))) {
        unit.setItems(suitable.toArray(String[]::new));
      }
      unit.setText(column.unit().map(Unit::id).orElse(AUTOMATIC));
      unit.setVisible(suitable.size() > 1);
      String title = column.header().isEmpty() ? "Column " + column.letter() : column.header();
      showLines(header, List.of(title));
      header.setToolTipText(Dialogs.literal(title));
      showLines(cells, texts);
      cells.setForeground(column.field() == Field.IGNORE ? Theme.muted() : Theme.foreground());
      fit();
    }

    private static void showLines(Label label, List<String> lines) {
      GC gc = new GC(label);
      String text =
          lines.stream()
              .map(line -> Widgets.shortened(gc, line, MOST_WIDTH))
              .collect(Collectors.joining("\n"));
      gc.dispose();
      label.setText(Dialogs.literal(text));
    }

    private void fit() {
      GC gc = new GC(field);
      int choice =
          Math.max(
              gc.stringExtent(field.getText()).x,
              unit.getVisible() ? gc.stringExtent(unit.getText()).x : 0);
      gc.dispose();
      int width =
          Stream.of(header, cells)
              .mapToInt(label -> label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x)
              .reduce(Math.max(LEAST_WIDTH, choice + ARROW_WIDTH), Math::max);
      GridDataFactory.fillDefaults().hint(Math.min(MOST_WIDTH, width), SWT.DEFAULT).applyTo(box);
    }

    private void chosen() {
      if (field.getSelectionIndex() >= 0) {
        change(
            options.withColumn(
                index, ItemList.FIELDS.get(field.getSelectionIndex()), Unit.find(unit.getText())));
      }
    }
  }
}
