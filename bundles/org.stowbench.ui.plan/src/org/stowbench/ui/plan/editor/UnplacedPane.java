package org.stowbench.ui.plan.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.stowbench.core.model.Plan;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Ids;
import org.stowbench.ui.plan.model.Adjustment;
import org.stowbench.ui.widgets.Tables;
import org.stowbench.ui.widgets.Widgets;

/** The items that the plan leaves out, with the reasons, and the way back into a bin. */
final class UnplacedPane {
  private final Session session;
  private final Adjuster adjuster;
  private final Composite pane;
  private final Table table;
  private final Label reason;
  private final Button here;
  private final Button elsewhere;
  private List<Plan.Unplaced> listed = List.of();

  UnplacedPane(Composite parent, Session session, Adjuster adjuster) {
    this.session = session;
    this.adjuster = adjuster;
    pane = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).extendedMargins(0, 0, 0, 6).applyTo(pane);
    table = new Table(pane, SWT.SINGLE | SWT.FULL_SELECTION | SWT.VIRTUAL);
    Ids.set(table, "plan.unplaced");
    table.setHeaderVisible(true);
    Tables.column(table, "Item", SWT.LEFT, 135);
    Tables.column(table, "Copies", SWT.RIGHT, 62);
    Tables.column(table, "Reason", SWT.LEFT, 0);
    Tables.stretchLast(table);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(100, 50).applyTo(table);
    reason = Widgets.paragraph(pane, "");
    Ids.set(reason, "plan.unplaced.reason");
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .indent(6, 0)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(reason);
    here = Widgets.button(pane, "Place in this bin", () -> place(false));
    GridDataFactory.swtDefaults().indent(6, 0).applyTo(here);
    elsewhere = Widgets.button(pane, "Place in…", () -> place(true));
    GridDataFactory.swtDefaults().applyTo(elsewhere);
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    table.addListener(SWT.Selection, event -> showChoice());
    table.addListener(SWT.DefaultSelection, event -> place(session.exhibit().isEmpty()));

    session.onChange(this::sessionChanged);
  }

  Control control() {
    return pane;
  }

  boolean hasFocus() {
    return table.isFocusControl();
  }

  List<List<String>> rows() {
    return listed.stream().map(UnplacedPane::cells).toList();
  }

  private static List<String> cells(Plan.Unplaced left) {
    return List.of(left.item(), Integer.toString(left.quantity()), left.reason());
  }

  private void fill(TableItem row, int index) {
    if (index < listed.size()) {
      row.setText(cells(listed.get(index)).toArray(String[]::new));
    }
  }

  private Optional<Plan.Unplaced> choice() {
    int row = table.getSelectionIndex();
    return row < 0 || row >= listed.size() ? Optional.empty() : Optional.of(listed.get(row));
  }

  private void sessionChanged() {
    List<Plan.Unplaced> now =
        session.overview().map(overview -> overview.verdict().plan().unplaced()).orElse(List.of());
    if (now != listed) {
      String chosen = choice().map(Plan.Unplaced::item).orElse("");
      listed = now;
      table.setItemCount(now.size());
      table.clearAll();
      table.select(Math.max(0, now.stream().map(Plan.Unplaced::item).toList().indexOf(chosen)));
    }
    showChoice();
  }

  private void showChoice() {
    Optional<Plan.Unplaced> choice = choice();
    String text =
        Dialogs.literal(
            choice.map(left -> left.item() + ": " + left.reason()).orElse("Every item is placed."));
    if (!text.equals(reason.getText())) {
      reason.setText(text);
      pane.layout();
    }
    elsewhere.setEnabled(choice.isPresent() && !session.isSolving());
    here.setEnabled(elsewhere.getEnabled() && session.exhibit().isPresent());
  }

  private void place(boolean ask) {
    choice()
        .map(Plan.Unplaced::item)
        .ifPresent(
            item ->
                (ask
                        ? BinChooser.ask(pane.getShell(), session, "Place " + item + " in", -1)
                        : session
                            .exhibit()
                            .map(
                                shown ->
                                    new Adjustment.Target(shown.bin(), shown.load().bin().id())))
                    .ifPresent(
                        target -> adjuster.adjust(adjustment -> adjustment.place(item, target))));
  }
}
