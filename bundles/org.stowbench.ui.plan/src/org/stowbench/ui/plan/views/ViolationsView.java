package org.stowbench.ui.plan.views;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.part.ViewPart;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.verify.Finding;
import org.stowbench.core.verify.Verdict;
import org.stowbench.ui.ActiveEditor;
import org.stowbench.ui.Icons;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Words;
import org.stowbench.ui.plan.editor.PlanEditor;
import org.stowbench.ui.plan.editor.Session;
import org.stowbench.ui.plan.model.Selection;
import org.stowbench.ui.widgets.Tables;
import org.stowbench.ui.widgets.Widgets;

/** All that the verifier finds wrong with the active plan. Choosing a row shows its boxes. */
public final class ViolationsView extends ViewPart {
  private @Nullable Pages pages;
  private Optional<PlanEditor> editor = Optional.empty();
  private List<Finding> findings = List.of();

  private record Pages(Composite stack, Table table, Label message) {}

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    Composite stack = new Composite(parent, SWT.NONE);
    stack.setLayout(new StackLayout());
    Label message = (Label) Widgets.placeholder(stack, "").getChildren()[0];
    Ids.set(message, "plan.violations.message");
    Table table = new Table(stack, SWT.SINGLE | SWT.FULL_SELECTION | SWT.VIRTUAL);
    Ids.set(table, "plan.violations");
    table.setHeaderVisible(true);
    Tables.column(table, "Where", SWT.LEFT, 100);
    Tables.column(table, "Rule", SWT.LEFT, 130);
    Tables.column(table, "What is wrong", SWT.LEFT, 0);
    Tables.stretchLast(table);
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    table.addListener(SWT.Selection, event -> reveal(table.getSelectionIndex()));
    table.addListener(
        SWT.DefaultSelection, event -> editor.ifPresent(getSite().getPage()::activate));
    Pages made = new Pages(stack, table, message);
    pages = made;
    ActiveEditor.follow(getViewSite(), parent, active -> show(made, ActivePlan.of(active)));
    ActivePlan.offerCopy(
        getViewSite(), () -> findings.stream().map(ViolationsView::cells).toList());
  }

  private void show(Pages made, Optional<PlanEditor> active) {
    editor = active;
    List<Finding> now =
        active.flatMap(PlanEditor::anyVerdict).map(Verdict::findings).orElse(List.of());
    if (now != findings) {
      findings = now;
      made.table().deselectAll();
      made.table().setItemCount(now.size());
      made.table().clearAll();
      setPartName(now.isEmpty() ? "Violations" : "Violations (" + Words.number(now.size()) + ")");
    }
    made.message()
        .setText(
            active
                .map(ViolationsView::reassurance)
                .orElse(
                    "Solve an instance or open a plan, and the verifier's findings are listed here."));
    ((StackLayout) made.stack().getLayout()).topControl =
        now.isEmpty() ? made.message().getParent() : made.table();
    made.stack().layout(true, true);
    active
        .flatMap(PlanEditor::session)
        .ifPresent(session -> followSelection(made.table(), session));
  }

  private static String reassurance(PlanEditor editor) {
    if (editor.anyVerdict().isEmpty()) {
      return "The plan cannot be verified without its instance.";
    }
    Verdict verdict = editor.anyVerdict().orElseThrow();
    if (editor.isOutdated()) {
      return "The instance has changed since this plan was made. Update the plan to verify it.";
    }
    return Stream.concat(
            Stream.of("geometry", "weight limits", "loading order"),
            verdict.problem().instance().rules().stream().map(RuleSpec::rule))
        .distinct()
        .collect(Collectors.joining(", ", "No violations. The verifier checked: ", "."));
  }

  /** Marks the first violation of a selected box, unless one of them is marked already. */
  private void followSelection(Table table, Session session) {
    if (session.selected().isEmpty()) {
      return;
    }
    IntPredicate involved =
        row ->
            row >= 0
                && findings.get(row).bin().orElse(-1) == session.selection().bin()
                && findings.get(row).placements().stream().anyMatch(session.selected()::get);
    if (!involved.test(table.getSelectionIndex())) {
      table.setSelection(IntStream.range(0, findings.size()).filter(involved).limit(1).toArray());
    }
  }

  private static List<String> cells(Finding finding) {
    return List.of(
        finding.bin().isPresent() ? "Bin " + (finding.bin().getAsInt() + 1) : "Plan",
        finding.rule(),
        finding.message());
  }

  private void fill(TableItem row, int index) {
    if (index < findings.size()) {
      row.setText(cells(findings.get(index)).toArray(String[]::new));
      row.setImage(Icons.get("error"));
    }
  }

  private void reveal(int row) {
    if (row >= 0) {
      Finding finding = findings.get(row);
      editor.ifPresent(
          active ->
              finding
                  .bin()
                  .ifPresent(
                      bin ->
                          active.reveal(
                              Selection.of(active.value().plan(), bin, finding.placements()))));
    }
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(pages).stack().setFocus();
  }
}
