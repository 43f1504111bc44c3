package org.stowbench.ui.instance.grid;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.stowbench.ui.Background;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Theme;
import org.stowbench.ui.widgets.Menus;

/** Cells that are selected by the rectangle and edited in place, with the mouse or the keys. */
public final class Grid extends Canvas {
  private final GridModel model;
  private final Geometry geometry;

  private Range range = Range.at(0, 0);
  private Optional<Text> editor = Optional.empty();
  private Runnable onMove = () -> {};

  public Grid(Composite parent, GridModel model) {
    super(parent, Geometry.style());
    this.model = model;
    geometry = new Geometry(this, model);
    Theme.keepColours(this);
    Theme.onChange(this, this::redraw);
    addListener(
        SWT.Paint,
        event ->
            new Painter(event.gc, model, geometry, range).paint(getClientArea(), isFocusControl()));
    addListener(SWT.Resize, event -> geometry.fitScrollBars());
    addListener(SWT.FocusIn, event -> redraw());
    addListener(SWT.FocusOut, event -> redraw());
    addListener(SWT.KeyDown, this::keyDown);
    addListener(SWT.Traverse, this::tab);
    new Pointer(this, model, geometry).connect();
    Stream.of(getVerticalBar(), getHorizontalBar())
        .forEach(
            bar ->
                bar.addListener(
                    SWT.Selection,
                    event -> {
                      finishEditing();
                      redraw();
                    }));
    getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = spoken()));
  }

  public GridModel model() {
    return model;
  }

  /** Shows the model anew. */
  public void refresh() {
    geometry.measure();
    range = range.within(model.rows(), geometry.columns() - 1);
    redraw();
    onMove.run();
  }

  public Range range() {
    return range;
  }

  public void select(Range wanted) {
    selectInPlace(wanted);
    geometry.reveal(range.farRow(), range.farColumn());
  }

  /** Selects without scrolling. */
  public void selectInPlace(Range wanted) {
    finishEditing();
    range = wanted.within(model.rows(), geometry.columns() - 1);
    redraw();
    getAccessible().setFocus(ACC.CHILDID_SELF);
    onMove.run();
  }

  public void selectAll() {
    selectInPlace(new Range(0, 0, model.rows() - 1, geometry.columns() - 1));
  }

  /** Sets what hears of each move of the selection, and of each key typed into a cell. */
  public void onMove(Runnable listener) {
    onMove = listener;
  }

  /** What is wrong with the current cell, as it is being typed. */
  public Optional<String> fault() {
    return editor.isPresent()
        ? model.check(range.row(), range.column(), editor.get().getText())
        : model.content(range.row(), range.column()).fault();
  }

  /** Opens the current cell for typing, with its text selected. */
  public Text edit() {
    select(Range.at(range.row(), range.column()));
    Text field = Ids.set(new Text(this, SWT.SINGLE), "grid.editor");
    Theme.keepColours(field);
    field.setForeground(Theme.foreground());
    editor = Optional.of(field);
    field.addListener(
        SWT.Modify,
        event -> {
          field.setBackground(fault().isPresent() ? Theme.errorBackground() : Theme.selection());
          onMove.run();
        });
    field.addListener(SWT.FocusOut, event -> finishEditing());
    field.addListener(SWT.Traverse, this::leaveEditor);
    field.setBackground(Theme.selection());
    field.setText(model.content(range.row(), range.column()).text());
    field.selectAll();
    Rectangle box = geometry.cell(range.row(), range.column());
    field.setBounds(box.x + 1, box.y + 1, box.width - 2, box.height - 2);
    field.setFocus();
    return field;
  }

  /** Whether the open cell has a text that is not yet entered. */
  public boolean isEditing() {
    return editor
        .filter(
            field ->
                !field.isDisposed()
                    && !field.getText().equals(model.content(range.row(), range.column()).text()))
        .isPresent();
  }

  /** Enters what is being typed. */
  public void finishEditing() {
    closeEditor().ifPresent(text -> model.enter(range.row(), range.column(), text));
  }

  /** Offers the cell's usual entries if it has any, and otherwise opens it for typing. */
  void open() {
    List<String> usual = model.headings().get(range.column()).choices();
    if (usual.isEmpty()) {
      edit();
      return;
    }
    Menus.dropDown(
        this,
        geometry.cell(range.row(), range.column()),
        usual.stream()
            .map(
                choice ->
                    Menus.item(
                        choice, true, () -> model.enter(range.row(), range.column(), choice)))
            .toList());
  }

  private Optional<String> closeEditor() {
    Optional<Text> open = editor.filter(field -> !field.isDisposed());
    editor = Optional.empty();
    return open.map(
        field -> {
          String text = field.getText();
          if (field.isFocusControl()) {
            forceFocus();
          }
          field.setVisible(false);
          // The field may be in the middle of one of its own events.
          Background.later(field::dispose);
          onMove.run();
          return text;
        });
  }

  private void leaveEditor(Event event) {
    if (event.detail == SWT.TRAVERSE_ESCAPE) {
      closeEditor();
    } else if (event.detail == SWT.TRAVERSE_RETURN || event.keyCode == SWT.ARROW_DOWN) {
      step(1, 0);
    } else if (event.keyCode == SWT.ARROW_UP) {
      step(-1, 0);
    } else if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
      step(0, event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1);
    } else {
      return;
    }
    consume(event);
  }

  /** Tab goes from cell to cell, and out of the grid at a row's ends or with Ctrl. */
  private void tab(Event event) {
    boolean next = event.detail == SWT.TRAVERSE_TAB_NEXT;
    if (next || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
      event.doit = true;
      if ((event.stateMask & SWT.CTRL) == 0
          && range.column() != (next ? geometry.columns() - 1 : 0)) {
        step(0, next ? 1 : -1);
        consume(event);
      }
    } else if (event.detail == SWT.TRAVERSE_PAGE_NEXT
        || event.detail == SWT.TRAVERSE_PAGE_PREVIOUS) {
      event.doit = true;
    }
  }

  private static void consume(Event traversal) {
    traversal.detail = SWT.TRAVERSE_NONE;
    traversal.doit = true;
  }

  private void step(int down, int right) {
    select(Range.at(range.row() + down, range.column() + right));
  }

  private void keyDown(Event event) {
    boolean far = (event.stateMask & SWT.MOD1) != 0;
    int rows = far ? model.rows() : 1;
    int columns = geometry.columns();
    switch (event.keyCode) {
      case SWT.ARROW_UP -> move(event, -rows, 0);
      case SWT.ARROW_DOWN -> move(event, rows, 0);
      case SWT.ARROW_LEFT -> move(event, 0, far ? -columns : -1);
      case SWT.ARROW_RIGHT -> move(event, 0, far ? columns : 1);
      case SWT.PAGE_UP -> move(event, -geometry.pageRows(), 0);
      case SWT.PAGE_DOWN -> move(event, geometry.pageRows(), 0);
      case SWT.HOME -> move(event, far ? -rows : 0, -columns);
      case SWT.END -> move(event, far ? rows : 0, columns);
      case SWT.F2 -> edit();
      case SWT.CR, SWT.KEYPAD_CR -> open();
      case SWT.BS -> edit().setText("");
      default -> {
        // Other keys, such as Delete, are left to their commands.
        type(event);
        return;
      }
    }
    event.doit = false;
  }

  private void move(Event event, int down, int right) {
    if ((event.stateMask & SWT.SHIFT) == 0) {
      step(down, right);
    } else {
      select(range.to(range.farRow() + down, range.farColumn() + right));
    }
  }

  private void type(Event event) {
    if (event.character == ' ' && event.stateMask == SWT.SHIFT) {
      selectInPlace(new Range(range.row(), 0, range.farRow(), geometry.columns() - 1));
    } else if (!Character.isISOControl(event.character)
        && (event.stateMask & (SWT.MOD1 | SWT.ALT)) != SWT.MOD1) {
      Text field = edit();
      field.setText(String.valueOf(event.character));
      field.setSelection(1);
      event.doit = false;
    }
  }

  private String spoken() {
    return "Row %d, %s: %s %s"
        .formatted(
            range.row() + 1,
            model.headings().get(range.column()).label(),
            model.content(range.row(), range.column()).text(),
            fault().orElse(""));
  }
}
