package org.stowbench.ui.widgets;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.stowbench.ui.Tabular;

/** Columns for tables, and their rows on the clipboard. */
public final class Tables {
  private static final int LEAST_WIDTH = 80;

  private Tables() {}

  public static TableColumn column(Table table, String title, int alignment, int width) {
    TableColumn column = new TableColumn(table, alignment);
    column.setText(title);
    column.setWidth(width);
    return column;
  }

  /** Has the last column take the room that the others leave. */
  public static void stretchLast(Table table) {
    table.addListener(
        SWT.Resize,
        event -> {
          int last = table.getColumnCount() - 1;
          int others =
              Stream.of(table.getColumns()).limit(last).mapToInt(TableColumn::getWidth).sum();
          table
              .getColumn(last)
              .setWidth(Math.max(LEAST_WIDTH, table.getClientArea().width - others));
        });
  }

  /** Puts the rows on the clipboard as a spreadsheet takes them, unless there are none. */
  public static void copy(List<List<String>> rows) {
    if (!rows.isEmpty()) {
      Clipboard clipboard = new Clipboard(Display.getCurrent());
      try {
        clipboard.setContents(
            new Object[] {Tabular.text(rows)}, new Transfer[] {TextTransfer.getInstance()});
      } finally {
        clipboard.dispose();
      }
    }
  }

  /** The text on the clipboard. */
  public static Optional<String> copied() {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    try {
      return Optional.ofNullable((String) clipboard.getContents(TextTransfer.getInstance()));
    } finally {
      clipboard.dispose();
    }
  }
}
