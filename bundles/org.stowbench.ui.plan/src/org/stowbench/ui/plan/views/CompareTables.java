package org.stowbench.ui.plan.views;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Theme;
import org.stowbench.ui.plan.model.Comparison;
import org.stowbench.ui.widgets.Tables;
import org.stowbench.ui.widgets.Widgets;

/** The conclusion of a comparison, over the figures of both plans and of both bins on show. */
final class CompareTables {
  private final Composite heading;
  private final Label conclusion;
  private final SashForm tables;
  private final Table plans;
  private final Table bins;
  private List<List<String>> rows = List.of();

  CompareTables(Composite parent) {
    Composite pane = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(4, 2).spacing(0, 2).applyTo(pane);
    heading = Widgets.row(pane, 2);
    conclusion = Ids.set(Theme.heading(Widgets.paragraph(heading, "")), "compare.conclusion");
    tables = new SashForm(pane, SWT.HORIZONTAL);
    tables.setSashWidth(8);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 40).applyTo(tables);
    plans = Ids.set(table("Plan"), "compare.plans");
    bins = Ids.set(table("Bin on show"), "compare.bins");
    tables.setWeights(44, 56);
  }

  private Table table(String subject) {
    Composite holder = new Composite(tables, SWT.NONE);
    Table table = new Table(holder, SWT.SINGLE | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    TableColumnLayout columns = new TableColumnLayout();
    holder.setLayout(columns);
    columns.setColumnData(
        Tables.column(table, subject, SWT.LEFT, 0), new ColumnWeightData(22, 112));
    columns.setColumnData(Tables.column(table, "Left", SWT.LEFT, 0), new ColumnWeightData(33));
    columns.setColumnData(Tables.column(table, "Right", SWT.LEFT, 0), new ColumnWeightData(33));
    columns.setColumnData(
        Tables.column(table, "Change", SWT.RIGHT, 0), new ColumnWeightData(12, 72));
    return table;
  }

  /** The row of the conclusion, which has a place for one more control. */
  Composite heading() {
    return heading;
  }

  /** Without room, the figures of the bins are left out. */
  void setRoomy(boolean roomy) {
    tables.setMaximizedControl(roomy ? null : plans.getParent());
  }

  void show(Comparison comparison, List<Comparison.Row> ofBins) {
    conclusion.setText(Dialogs.literal(comparison.conclusion()));
    conclusion.requestLayout();
    rows = Stream.concat(fill(plans, comparison.rows()), fill(bins, ofBins)).toList();
  }

  List<List<String>> rows() {
    return rows;
  }

  private static Stream<List<String>> fill(Table table, List<Comparison.Row> rows) {
    List<List<String>> cells =
        rows.stream()
            .map(row -> List.of(row.label(), row.left(), row.right(), row.difference()))
            .toList();
    table.setItemCount(cells.size());
    for (int index = 0; index < cells.size(); index++) {
      table.getItem(index).setText(cells.get(index).toArray(String[]::new));
    }
    return cells.stream();
  }
}
