package org.stowbench.ui.instance.grid;

import java.util.OptionalInt;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.stowbench.ui.Dialogs;

/** What the mouse does in a grid: select, open a cell, sort, and drag a column's edge. */
final class Pointer {
  private final Grid grid;
  private final GridModel model;
  private final Geometry geometry;
  private OptionalInt edge = OptionalInt.empty();
  private boolean selecting;
  private boolean wholeRows;

  Pointer(Grid grid, GridModel model, Geometry geometry) {
    this.grid = grid;
    this.model = model;
    this.geometry = geometry;
  }

  void connect() {
    grid.addListener(SWT.MouseDown, this::press);
    grid.addListener(SWT.MouseMove, this::move);
    grid.addListener(SWT.MouseHover, event -> grid.setToolTipText(Dialogs.literal(tip(event))));
    grid.addListener(
        SWT.MouseUp,
        event -> {
          edge = OptionalInt.empty();
          selecting = false;
        });
    grid.addListener(
        SWT.MouseDoubleClick,
        event -> {
          selecting = false;
          if (grid.range().contains(geometry.rowAt(event.y), geometry.columnAt(event.x))) {
            grid.open();
          }
        });
  }

  private void press(Event event) {
    grid.finishEditing();
    grid.forceFocus();
    int row = geometry.rowAt(event.y);
    int column = geometry.columnAt(event.x);
    wholeRows = column < 0;
    if (row < 0) {
      pressHead(event, column);
    } else if (event.button == 1 || !grid.range().contains(row, Math.max(0, column))) {
      selecting = event.button == 1;
      extend(
          (event.stateMask & SWT.SHIFT) != 0 ? grid.range() : Range.at(row, column), row, column);
    }
  }

  private void pressHead(Event event, int column) {
    if (event.button != 1) {
      return;
    }
    edge = geometry.edgeAt(event.x, event.y);
    if (column < 0) {
      grid.selectAll();
    } else if (edge.isEmpty() && column < geometry.columns()) {
      model.sort(column);
    }
  }

  private void move(Event event) {
    if (edge.isPresent()) {
      geometry.resize(edge.getAsInt(), event.x);
      grid.redraw();
    } else if (selecting && (event.stateMask & SWT.BUTTON1) != 0) {
      int row = geometry.rowAt(event.y);
      extend(grid.range(), row < 0 ? geometry.firstRow() - 1 : row, geometry.columnAt(event.x));
    } else {
      boolean onEdge = geometry.edgeAt(event.x, event.y).isPresent();
      grid.setCursor(onEdge ? grid.getDisplay().getSystemCursor(SWT.CURSOR_SIZEWE) : null);
    }
  }

  private void extend(Range from, int row, int column) {
    if (wholeRows) {
      grid.selectInPlace(new Range(from.row(), 0, row, geometry.columns() - 1));
      geometry.reveal(grid.range().farRow(), 0);
    } else {
      grid.select(from.to(row, column));
    }
  }

  private String tip(Event event) {
    int row = geometry.rowAt(event.y);
    int column = geometry.columnAt(event.x);
    if (column < 0 || column >= geometry.columns() || row >= model.rows()) {
      return "";
    } else if (row < 0) {
      return model.headings().get(column).help();
    }
    GridModel.Content content = model.content(row, column);
    return content.fault().or(content::warning).orElse("");
  }
}
