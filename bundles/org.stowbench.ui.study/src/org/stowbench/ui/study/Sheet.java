package org.stowbench.ui.study;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.stowbench.study.analysis.Table.Entry;
import org.stowbench.study.analysis.Table.Mark;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Theme;

/** Shows rows of marked entries, and asks only for those that are in view. */
final class Sheet {
  private static final int MEASURED_ROWS = 200;
  private static final int PADDING = 28;
  private static final int WIDEST = 520;
  private static final int MOST_COLUMNS = 200;

  private final Table table;
  private final Font bold = JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
  private IntFunction<List<Entry>> rows = row -> List.of();
  private List<String> headers = List.of();

  Sheet(Composite parent, String id) {
    table = Ids.set(new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.BORDER), id);
    table.setHeaderVisible(true);
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, rows.apply(event.index)));
    Theme.onChange(table, table::clearAll);
  }

  Table control() {
    return table;
  }

  /** Shows these rows. With the same headers as before, the place and the widths are kept. */
  void show(
      List<String> changed,
      int labels,
      int count,
      IntFunction<List<Entry>> source,
      int leastWidth) {
    table.setRedraw(false);
    rows = source;
    if (!changed.equals(headers)) {
      headers = changed;
      table.removeAll();
      Stream.of(table.getColumns()).forEach(TableColumn::dispose);
      for (int index = 0; index < Math.min(changed.size(), MOST_COLUMNS); index++) {
        new TableColumn(table, index < labels ? SWT.LEFT : SWT.RIGHT).setText(changed.get(index));
      }
      // The last column takes all spare room, which would carry its numbers far from the others.
      new TableColumn(table, SWT.NONE).setWidth(1);
    }
    table.setItemCount(count);
    table.clearAll();
    widen(labels, count, leastWidth);
    table.setRedraw(true);
  }

  private void widen(int labels, int count, int leastWidth) {
    List<List<Entry>> sample =
        IntStream.range(0, Math.min(count, MEASURED_ROWS)).mapToObj(rows).toList();
    GC gc = new GC(table);
    gc.setFont(bold);
    for (int index = 0; index < table.getColumnCount() - 1; index++) {
      int column = index;
      String longest =
          sample.stream()
              .map(row -> row.get(column).text())
              .max(Comparator.comparingInt(String::length))
              .orElse("");
      int width =
          Math.min(
              WIDEST,
              Math.max(gc.textExtent(longest).x, gc.textExtent(headers.get(column)).x) + PADDING);
      table
          .getColumn(column)
          .setWidth(
              Math.max(
                  Math.max(width, column < labels ? 0 : leastWidth),
                  table.getColumn(column).getWidth()));
    }
    gc.dispose();
  }

  private void fill(TableItem item, List<Entry> entries) {
    for (int column = 0; column < Math.min(entries.size(), MOST_COLUMNS); column++) {
      Entry entry = entries.get(column);
      item.setText(column, entry.text());
      item.setFont(column, entry.mark() == Mark.BEST ? bold : null);
      item.setForeground(
          column,
          switch (entry.mark()) {
            case BEST -> Theme.accent();
            case FLAWED -> Theme.error();
            case ASIDE -> Theme.muted();
            case PLAIN -> Theme.foreground();
          });
    }
  }

  /** The column under the mouse; -1 if there is none. */
  int columnAt(int x, int y) {
    TableItem item = table.getItem(new Point(x, y));
    return item == null
        ? -1
        : IntStream.range(0, table.getColumnCount() - 1)
            .filter(column -> item.getBounds(column).contains(x, y))
            .findFirst()
            .orElse(-1);
  }

  /**
   * Tells of the row and the column that the user points at, and of those opened by a double click
   * or the Enter key. The arrow keys move between the columns from {@code first} on.
   */
  void onCell(
      IntSupplier first,
      BiConsumer<Integer, Integer> pointed,
      BiConsumer<Integer, Integer> opened) {
    AtomicInteger column = new AtomicInteger();
    Consumer<BiConsumer<Integer, Integer>> tell =
        listener -> {
          column.set(
              Math.max(first.getAsInt(), Math.min(column.get(), table.getColumnCount() - 2)));
          if (table.getSelectionIndex() >= 0) {
            listener.accept(table.getSelectionIndex(), column.get());
          }
        };
    table.addListener(
        SWT.MouseDown,
        event -> {
          column.set(columnAt(event.x, event.y));
          tell.accept(pointed);
        });
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
            column.addAndGet(event.keyCode == SWT.ARROW_LEFT ? -1 : 1);
            event.doit = false;
            tell.accept(pointed);
          }
        });
    table.addListener(SWT.Selection, event -> tell.accept(pointed));
    table.addListener(SWT.DefaultSelection, event -> tell.accept(opened));
  }
}
