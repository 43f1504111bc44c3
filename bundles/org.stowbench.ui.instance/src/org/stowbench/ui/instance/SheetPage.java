package org.stowbench.ui.instance;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.stowbench.ui.Actions;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Tabular;
import org.stowbench.ui.Theme;
import org.stowbench.ui.Words;
import org.stowbench.ui.instance.draft.Column;
import org.stowbench.ui.instance.draft.Pasting;
import org.stowbench.ui.instance.draft.Sheet;
import org.stowbench.ui.instance.grid.Grid;
import org.stowbench.ui.instance.grid.Range;
import org.stowbench.ui.widgets.Tables;

/** The table of the items or of the bins, with its tools and a line about the current cell. */
final class SheetPage<T> implements Page {
  private final SheetModel<T> model;
  private final Composite body;
  private final Grid grid;
  private final Label note;
  private final Tools tools;
  private final Text filter;

  SheetPage(Composite folder, SheetModel<T> model, Consumer<Tools> moreTools) {
    this.model = model;
    String id = model.sheet().schema().noun() + "s";
    body = new Composite(folder, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 3).extendedMargins(0, 0, 0, 3).applyTo(body);
    grid = Ids.set(new Grid(body, model), id);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
    note = Ids.set(Theme.mute(new Label(body, SWT.NONE)), id + ".note");
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .indent(10, 0)
        .hint(40, SWT.DEFAULT)
        .applyTo(note);
    tools = new Tools(folder, id);
    tools.add("Add", "add", this::add);
    moreTools.accept(tools);
    tools.add("Duplicate", "copy", this::duplicate);
    tools.add("Remove", "remove", this::remove);
    filter = Ids.set(new Text(tools.control(), SWT.SEARCH | SWT.ICON_CANCEL), id + ".filter");
    GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(filter);

    connect();
  }

  private void connect() {
    filter.setMessage("Filter");
    filter.addListener(
        SWT.Modify,
        event -> {
          grid.finishEditing();
          model.order().filter(model.sheet(), filter.getText());
          grid.refresh();
          grid.select(Range.at(0, grid.range().column()));
        });
    filter.addListener(SWT.DefaultSelection, event -> grid.setFocus());

    model.onSort(grid::refresh);
    Theme.onChange(note, this::describe);
    grid.onMove(
        () -> {
          describe();
          model.setEditing(grid.isEditing());
        });
    MenuManager menu = new MenuManager();
    menu.add(Actions.of("Cu&t", () -> run(IWorkbenchCommandConstants.EDIT_CUT)));
    menu.add(Actions.of("&Copy", "copy", () -> copy(false)));
    menu.add(Actions.of("Copy with &Headings", () -> copy(true)));
    menu.add(Actions.of("&Paste", "paste", this::paste));
    menu.add(Actions.of("&Fill Down", this::fillDown));
    menu.add(new Separator());
    menu.add(Actions.of("&Add Row", "add", this::add));
    menu.add(Actions.of("&Duplicate Rows", this::duplicate));
    menu.add(Actions.of("&Remove Rows", "remove", this::remove));
    menu.add(new Separator());
    menu.add(Actions.of("&Sort by This Column", () -> model.sort(grid.range().column())));
    menu.add(Actions.of("Add Attri&bute Column…", this::addAttribute));
    grid.setMenu(menu.createContextMenu(grid));
  }

  @Override
  public Control body() {
    return body;
  }

  @Override
  public Control tools() {
    return tools.control();
  }

  @Override
  public String title() {
    return model.noun() + "s (" + Words.number(model.sheet().rows().size()) + ")";
  }

  @Override
  public void refresh() {
    model.order().follow(model.sheet());
    grid.refresh();
  }

  void warn(Map<String, String> byId) {
    model.warn(byId);
    grid.redraw();
    describe();
  }

  @Override
  public int faults() {
    return model.sheet().faults().size();
  }

  @Override
  public void showFault() {
    List<Sheet.Fault> faults = model.sheet().faults();
    int row = model.indexes(grid.range().row(), grid.range().row()).stream().findFirst().orElse(-1);
    int column = grid.range().column();
    faults.stream()
        .filter(fault -> fault.row() > row || fault.row() == row && fault.column() > column)
        .findFirst()
        .or(() -> faults.stream().findFirst())
        .ifPresent(fault -> show(fault.row(), fault.column()));
  }

  /** Goes to a cell by its place in the sheet, and lifts a filter that hides it. */
  void show(int index, int column) {
    if (!model.order().indexes().contains(index)) {
      filter.setText("");
    }
    grid.select(Range.at(model.order().indexes().indexOf(index), column));
    grid.setFocus();
  }

  @Override
  public void run(String commandId) {
    switch (commandId) {
      case IWorkbenchCommandConstants.EDIT_COPY -> copy(false);
      case IWorkbenchCommandConstants.EDIT_PASTE -> paste();
      case IWorkbenchCommandConstants.EDIT_DELETE -> delete();
      case IWorkbenchCommandConstants.EDIT_SELECT_ALL -> grid.selectAll();
      case IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE -> filter.setFocus();
      case IWorkbenchCommandConstants.EDIT_CUT -> {
        copy(false);
        delete();
      }
      default -> throw new IllegalArgumentException(commandId);
    }
  }

  @Override
  public void finishEditing() {
    grid.finishEditing();
  }

  private void describe() {
    Range range = grid.range();
    Column column = model.sheet().columns().get(range.column());
    Optional<String> fault =
        grid.fault().or(() -> model.content(range.row(), range.column()).warning());
    int all = model.sheet().rows().size();
    String help =
        all == 0
            ? "Type into the table, or paste rows from a spreadsheet, with or without their headings."
            : column.label() + ": " + column.help();
    String shown =
        model.rows() < all
            ? Words.number(model.rows()) + " of " + Words.count(all, "row") + " shown.  "
            : "";
    note.setText(Dialogs.literal(fault.orElse(shown + help)));
    note.setForeground(fault.isPresent() ? Theme.error() : Theme.muted());
  }

  private List<Integer> selected() {
    grid.finishEditing();
    return model.indexes(grid.range().top(), grid.range().bottom());
  }

  private List<Column> selectedColumns() {
    return model.sheet().columns().subList(grid.range().left(), grid.range().right() + 1);
  }

  private void add() {
    grid.finishEditing();
    model.change("Add " + model.noun(), model.sheet().plus(List.of(Map.of())));
    show(model.sheet().rows().size() - 1, 0);
    grid.edit();
  }

  private void duplicate() {
    List<Integer> rows = selected();
    if (!rows.isEmpty()) {
      model.change("Duplicate Rows", model.sheet().duplicating(rows));
      show(model.sheet().rows().size() - rows.size(), 0);
    }
  }

  private void remove() {
    List<Integer> rows = selected();
    if (!rows.isEmpty()) {
      model.change("Remove Rows", model.sheet().without(Set.copyOf(rows)));
      grid.select(Range.at(grid.range().top(), grid.range().column()));
    }
  }

  /** Removes whole rows, and empties anything less. */
  private void delete() {
    if (selectedColumns().size() == model.sheet().columns().size()) {
      remove();
    } else {
      fill("Clear Cells", column -> "");
    }
  }

  private void fillDown() {
    selected().stream()
        .findFirst()
        .ifPresent(first -> fill("Fill Down", model.sheet().rows().get(first)::text));
  }

  private void fill(String label, Function<Column, String> text) {
    List<Integer> rows = selected();
    Map<Column, String> cells =
        selectedColumns().stream().collect(Collectors.toMap(column -> column, text));
    model.change(
        label,
        model.sheet().edited(rows.stream().collect(Collectors.toMap(row -> row, row -> cells))));
  }

  private void copy(boolean headings) {
    List<List<String>> lines = new ArrayList<>();
    if (headings) {
      lines.add(selectedColumns().stream().map(this::heading).toList());
    }
    selected()
        .forEach(
            row ->
                lines.add(
                    selectedColumns().stream().map(model.sheet().rows().get(row)::text).toList()));
    Tables.copy(lines);
  }

  private String heading(Column column) {
    String unit = column.unit(model.units());
    return unit.isEmpty() ? column.label() : column.label() + " (" + unit + ")";
  }

  private void paste() {
    Tables.copied().ifPresent(this::paste);
  }

  private void paste(String text) {
    List<List<String>> cells = Tabular.rows(text);
    if (cells.size() == 1 && cells.get(0).size() == 1 && !selected().isEmpty()) {
      fill("Paste", column -> column.tidy(cells.get(0).get(0), model.units()));
      return;
    }
    int before = model.sheet().rows().size();
    List<Integer> rows = model.indexes(grid.range().top(), model.rows());
    model.change(
        "Paste", Pasting.paste(model.sheet(), model.units(), text, rows, grid.range().left()));
    if (model.sheet().rows().size() > before) {
      show(before, grid.range().left());
    }
  }

  private void addAttribute() {
    InputDialog dialog =
        new InputDialog(
            body.getShell(),
            "Add Attribute Column",
            "The attribute's name, as a plug-in's rule expects it:",
            "",
            name -> name.isBlank() ? "" : null);
    if (dialog.open() == Window.OK) {
      model.change("Add Column", model.sheet().withAttribute(dialog.getValue().strip()));
      grid.select(Range.at(grid.range().row(), model.sheet().columns().size() - 1));
    }
  }
}
