package org.stowbench.ui.plan.editor;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;

/** Columns for tables, and their rows on the clipboard. */
public final class Tables {
  private Tables() {}

  public static TableColumn column(Table table, String title, int alignment, int width) {
    TableColumn column = new TableColumn(table, alignment);
    column.setText(title);
    column.setWidth(width);
    return column;
  }

  /** The rows as a spreadsheet takes them. */
  public static String text(List<List<String>> rows) {
    return rows.stream()
        .map(row -> row.stream().map(Tables::cell).collect(Collectors.joining("\t")))
        .collect(Collectors.joining("\n"));
  }

  /** A spreadsheet would take text that starts with a sign for a formula. */
  private static String cell(String text) {
    String line = text.replaceAll("\\s", " ");
    return line.matches("[=+@\"-].*") && !line.matches("[+-][\\d.]+%?") ? "'" + line : line;
  }

  public static void copy(Display display, String text) {
    if (!text.isEmpty()) {
      Clipboard clipboard = new Clipboard(display);
      clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    }
  }
}
