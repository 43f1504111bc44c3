package org.stowbench.ui.instance;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Units;
import org.stowbench.ui.instance.draft.Column;
import org.stowbench.ui.instance.draft.InstanceDraft;
import org.stowbench.ui.instance.draft.Row;
import org.stowbench.ui.instance.draft.RowOrder;
import org.stowbench.ui.instance.draft.Sheet;
import org.stowbench.ui.instance.grid.GridModel;

/** A sheet of the editor's draft as a grid sees it: sorted, filtered, and edited step by step. */
final class SheetModel<T> implements GridModel {
  private final InstanceEditor editor;
  private final Function<InstanceDraft, Sheet<T>> getter;
  private final BiFunction<InstanceDraft, Sheet<T>, InstanceDraft> setter;
  private final RowOrder order = new RowOrder();
  private Map<String, String> warnings = Map.of();
  private Runnable onSort = () -> {};

  SheetModel(
      InstanceEditor editor,
      Function<InstanceDraft, Sheet<T>> getter,
      BiFunction<InstanceDraft, Sheet<T>, InstanceDraft> setter) {
    this.editor = editor;
    this.getter = getter;
    this.setter = setter;
  }

  Sheet<T> sheet() {
    return getter.apply(editor.value());
  }

  Units units() {
    return editor.value().units();
  }

  RowOrder order() {
    return order;
  }

  /** Such as {@code Item}, for a label. */
  String noun() {
    return sheet().columns().get(0).label();
  }

  void onSort(Runnable listener) {
    onSort = listener;
  }

  /** Sets the remarks on rows that are sound but will disappoint, by id. */
  void warn(Map<String, String> byId) {
    warnings = byId;
  }

  /** Says whether a cell has typing that the draft does not have yet. */
  void setEditing(boolean editing) {
    editor.setEditing(editing);
  }

  void change(String label, Sheet<T> changed) {
    if (changed != sheet()) {
      editor.change(label, setter.apply(editor.value(), changed));
    }
  }

  /** The sheet's indexes of the shown rows from one to another, both included. */
  List<Integer> indexes(int top, int bottom) {
    return order.indexes().subList(Math.min(top, rows()), Math.min(bottom + 1, rows()));
  }

  @Override
  public List<Heading> headings() {
    return sheet().columns().stream()
        .map(
            column ->
                new Heading(
                    column.label(),
                    column.unit(units()),
                    column.help(),
                    column.isNumeric(),
                    order.direction(column),
                    column.choices()))
        .toList();
  }

  @Override
  public int rows() {
    return order.indexes().size();
  }

  @Override
  public String rowLabel(int row) {
    return Integer.toString(order.indexes().get(row) + 1);
  }

  @Override
  public Content content(int row, int index) {
    if (row >= rows()) {
      return new Content(
          "",
          index == 0 ? "New " + sheet().schema().noun() + "…" : "",
          Optional.empty(),
          Optional.empty());
    }
    Column column = sheet().columns().get(index);
    Row<T> shown = row(row);
    return new Content(
        shown.text(column),
        blank(column),
        sheet().fault(shown, column),
        Optional.ofNullable(warnings.get(shown.id())).filter(any -> index == 0));
  }

  private String blank(Column column) {
    if (column.key().equals("count")) {
      return editor.value().objective() == Objective.MIN_COST ? "no limit" : "1";
    }
    return column.blank();
  }

  @Override
  public Optional<String> check(int row, int index, String text) {
    Column column = sheet().columns().get(index);
    boolean fresh = row >= rows();
    return fresh && text.isBlank()
        ? Optional.empty()
        : sheet()
            .faultWith(fresh ? sheet().blankRow() : row(row), column, column.tidy(text, units()));
  }

  @Override
  public void enter(int row, int index, String text) {
    if (text.equals(content(row, index).text())) {
      return;
    }
    Column column = sheet().columns().get(index);
    Map<Column, String> cell = Map.of(column, column.tidy(text, units()));
    if (row < rows()) {
      change("Edit " + column.label(), sheet().edited(Map.of(order.indexes().get(row), cell)));
    } else {
      change("Add " + noun(), sheet().plus(List.of(cell)));
    }
  }

  @Override
  public void sort(int column) {
    order.toggleSort(sheet(), sheet().columns().get(column));
    onSort.run();
  }

  private Row<T> row(int row) {
    return sheet().rows().get(order.indexes().get(row));
  }
}
