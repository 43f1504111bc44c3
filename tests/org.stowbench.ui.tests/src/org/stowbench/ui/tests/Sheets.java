package org.stowbench.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.stowbench.ui.instance.InstanceEditor;
import org.stowbench.ui.instance.grid.Grid;
import org.stowbench.ui.instance.grid.GridModel;
import org.stowbench.ui.instance.grid.Range;
import org.stowbench.ui.widgets.Menus;

/** Drives the instance editor. */
final class Sheets {
  private Sheets() {}

  /** Opens a copy of the example in the folder. */
  static InstanceEditor openExample(String name, Path folder) throws IOException {
    String file = name + ".instance.json";
    return (InstanceEditor)
        Driver.open(
            Files.copy(Driver.root().resolve("examples").resolve(file), folder.resolve(file)));
  }

  /** Shows the tab {@code items}, {@code bins} or {@code rules}. */
  static void show(String tab) {
    CTabFolder folder = Driver.find(CTabFolder.class, "instance.tabs");
    folder.setSelection(List.of("items", "bins", "rules").indexOf(tab));
    folder.notifyListeners(SWT.Selection, new Event());
    Driver.settle();
  }

  static Grid grid(String tab) {
    show(tab);
    return Driver.find(Grid.class, tab);
  }

  static int column(Grid grid, String label) {
    return grid.model().headings().stream().map(GridModel.Heading::label).toList().indexOf(label);
  }

  static GridModel.Content cell(Grid grid, int row, String column) {
    return grid.model().content(row, column(grid, column));
  }

  static List<String> texts(Grid grid, String column) {
    return IntStream.range(0, grid.model().rows())
        .mapToObj(row -> cell(grid, row, column).text())
        .toList();
  }

  /** Starts to type into the cell, and leaves it open. */
  static Text type(Grid grid, int row, String column, String text) {
    grid.select(Range.at(row, column(grid, column)));
    Text field = grid.edit();
    field.setText(text);
    return field;
  }

  static void enter(Grid grid, int row, String column, String text) {
    type(grid, row, column, text).traverse(SWT.TRAVERSE_RETURN);
    grid.forceFocus();
    Driver.settle();
  }

  static Event key(Grid grid, int modifiers, int keyCode) {
    Event event = new Event();
    event.stateMask = modifiers;
    event.keyCode = keyCode;
    grid.notifyListeners(SWT.KeyDown, event);
    return event;
  }

  static ToolItem tool(String tab, String text) {
    show(tab);
    return Stream.of(Driver.find(ToolBar.class, tab + ".tools").getItems())
        .filter(item -> item.getText().startsWith(text))
        .findFirst()
        .orElseThrow();
  }

  static void press(String tab, String tool) {
    tool(tab, tool).notifyListeners(SWT.Selection, new Event());
    Driver.settle();
  }

  /** Chooses from the menu that a tool drops. */
  static void pick(String tab, String tool, String entry) {
    ToolItem item = tool(tab, tool);
    item.notifyListeners(SWT.Selection, new Event());
    Menu menu = Menus.latest(item.getParent()).orElseThrow();
    menu.setVisible(false);
    MenuItem chosen =
        Stream.of(menu.getItems())
            .filter(one -> one.getText().startsWith(entry))
            .findFirst()
            .orElseThrow();
    chosen.notifyListeners(SWT.Selection, new Event());
    Driver.settle();
  }

  static void awaitTotals(String part) {
    Label totals = Driver.find(Label.class, "instance.totals");
    Driver.waitUntil("the totals have " + part, () -> totals.getText().contains(part));
  }

  static void paste(String text) {
    Clipboard clipboard = new Clipboard(Driver.display());
    clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    Driver.command("org.eclipse.ui.edit.paste");
    clipboard.dispose();
  }

  static String copy() {
    Driver.command("org.eclipse.ui.edit.copy");
    Clipboard clipboard = new Clipboard(Driver.display());
    String text = (String) clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    return text;
  }
}
