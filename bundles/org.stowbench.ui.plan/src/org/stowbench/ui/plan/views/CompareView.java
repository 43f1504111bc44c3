package org.stowbench.ui.plan.views;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Plan;
import org.stowbench.core.rule.Figure;
import org.stowbench.core.verify.Verdict;
import org.stowbench.formats.PlanJson;
import org.stowbench.ui.ActiveEditor;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Latest;
import org.stowbench.ui.plan.document.PlanDocument;
import org.stowbench.ui.plan.document.PlanFiles;
import org.stowbench.ui.plan.editor.PlanEditor;
import org.stowbench.ui.plan.model.Comparison;
import org.stowbench.ui.plan.picture.Exhibit;
import org.stowbench.ui.widgets.Widgets;

/**
 * Two plans side by side, with cameras that move together, and their figures. The left one follows
 * the active editor.
 */
public final class CompareView extends ViewPart {
  static final String ID = "org.stowbench.ui.plan.compare";

  /** From this height on, the figures go under the pictures and not beside them. */
  private static final int TALL = 380;

  private final List<CompareSide.Candidate> opened = new ArrayList<>();
  private @Nullable Parts parts;
  private Optional<PlanEditor> followed = Optional.empty();
  private int followedBin = -1;

  private record Parts(
      CompareSide left, CompareSide right, CompareTables tables, Button size, Latest comparing) {}

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    SashForm panes = new SashForm(parent, SWT.HORIZONTAL);
    SashForm pictures = new SashForm(panes, SWT.HORIZONTAL);
    pictures.setSashWidth(8);
    CompareSide left = new CompareSide(pictures, "compare.left", this::compare, this::openFile);
    CompareSide right = new CompareSide(pictures, "compare.right", this::compare, this::openFile);
    CompareTables tables = new CompareTables(panes);
    Button size = Widgets.button(tables.heading(), "Enlarge", () -> setEnlarged(!isEnlarged()));
    panes.setWeights(58, 42);
    left.viewport().onCameraMove(() -> right.viewport().follow(left.viewport()));
    right.viewport().onCameraMove(() -> left.viewport().follow(right.viewport()));
    parts = new Parts(left, right, tables, size, new Latest(panes));
    parent.addListener(
        SWT.Resize,
        event -> {
          boolean tall = parent.getSize().y >= TALL;
          panes.setOrientation(tall ? SWT.VERTICAL : SWT.HORIZONTAL);
          tables.setRoomy(tall);
          nameButton();
        });
    nameButton();

    ActiveEditor.follow(getViewSite(), parent, editor -> follow(ActivePlan.of(editor)));
    ActivePlan.offerCopy(getViewSite(), tables::rows);
  }

  private Parts parts() {
    return Objects.requireNonNull(parts);
  }

  private boolean isEnlarged() {
    IWorkbenchPage page = getSite().getPage();
    IWorkbenchPartReference self = page.getReference(this);
    return self != null && page.getPartState(self) == IWorkbenchPage.STATE_MAXIMIZED;
  }

  /** Gives the view the whole window, or the editors their place back. */
  void setEnlarged(boolean enlarged) {
    IWorkbenchPage page = getSite().getPage();
    page.setPartState(
        page.getReference(this),
        enlarged ? IWorkbenchPage.STATE_MAXIMIZED : IWorkbenchPage.STATE_RESTORED);
    nameButton();
  }

  private void nameButton() {
    parts().size().setText(isEnlarged() ? "Back to the plan" : "Enlarge");
    parts().size().getParent().layout();
  }

  private void follow(Optional<PlanEditor> active) {
    CompareSide left = parts().left();
    CompareSide right = parts().right();
    List<CompareSide.Candidate> candidates = offer();
    if (active.flatMap(PlanEditor::current).isEmpty()) {
      return;
    }
    PlanEditor editor = active.orElseThrow();
    if (!active.equals(followed) || left.chosen().isEmpty()) {
      followed = active;
      followedBin = -1;
      Optional<CompareSide.Candidate> former = left.chosen();
      left.choose(left.find(editor));
      if (right.chosen().equals(left.chosen())) {
        right.choose(former.filter(one -> one.origin() != editor));
      }
    }
    if (right.chosen().isEmpty()) {
      right.choose(candidates.stream().filter(one -> one.origin() != editor).findFirst());
    }
    int bin = editor.session().map(session -> session.selection().bin()).orElse(0);
    if (bin != followedBin) {
      followedBin = bin;
      left.showBin(bin);
      right.showBin(bin);
    }
  }

  /** The open plans, each also as it was before it was adjusted, and the files read here. */
  private List<CompareSide.Candidate> offer() {
    List<CompareSide.Candidate> candidates = new ArrayList<>();
    List<CompareSide.Candidate> earlier = new ArrayList<>();
    for (IEditorReference reference : getSite().getPage().getEditorReferences()) {
      if (reference.getEditor(false) instanceof PlanEditor editor) {
        editor
            .current()
            .ifPresent(
                now -> {
                  Optional<String> remark =
                      editor.isOutdated()
                          ? Optional.of("out of date")
                          : now.plan().solver().map(Plan.Origin::id);
                  String name =
                      editor.getTitle() + remark.map(text -> " (" + text + ")").orElse("");
                  candidates.add(new CompareSide.Candidate(editor, name, now));
                  editor
                      .unadjusted()
                      .filter(then -> then.verdict() != now.verdict())
                      .ifPresent(
                          then ->
                              earlier.add(
                                  new CompareSide.Candidate(
                                      List.of(editor),
                                      "Before adjusting: " + editor.getTitle(),
                                      then)));
                });
      }
    }
    candidates.addAll(earlier);
    candidates.addAll(opened);
    parts().left().offer(candidates);
    parts().right().offer(candidates);
    return candidates;
  }

  private void openFile(CompareSide side) {
    String title = "Compare with a Plan";
    Dialogs.openFile(title, "*" + PlanJson.ENDING)
        .ifPresent(
            file ->
                new Latest(side.viewport().canvas())
                    .run(
                        () -> read(file),
                        candidate -> {
                          opened.removeIf(old -> old.origin().equals(file));
                          opened.add(candidate);
                          offer();
                          side.choose(Optional.of(candidate));
                        },
                        fault -> Dialogs.error(title, fault)));
  }

  private static CompareSide.Candidate read(Path file) {
    if (PlanFiles.installed().read(file) instanceof PlanDocument.Checked checked
        && checked.drawable()
        && !checked.outdated()) {
      return new CompareSide.Candidate(file, file.getFileName().toString(), checked.revision());
    }
    throw new InputException(
        "The instance of " + file + " is missing or has changed. Open the plan to mend that.");
  }

  private void compare() {
    CompareSide left = parts().left();
    CompareSide right = parts().right();
    Optional<Verdict> one = left.chosen().map(candidate -> candidate.revision().verdict());
    Optional<Verdict> other = right.chosen().map(candidate -> candidate.revision().verdict());
    List<Comparison.Row> bins = Comparison.rows(figures(left), figures(right));
    Comparison none = new Comparison("Choose two plans.", List.of());
    parts()
        .comparing()
        .run(
            () -> one.isEmpty() || other.isEmpty() ? none : Comparison.of(one.get(), other.get()),
            comparison -> parts().tables().show(comparison, comparison == none ? List.of() : bins),
            fault ->
                parts()
                    .tables()
                    .show(new Comparison(Dialogs.message(fault), List.of()), List.of()));
  }

  private static List<Figure> figures(CompareSide side) {
    return side.exhibit().map(Exhibit::figures).orElse(List.of());
  }

  @Override
  public void setFocus() {
    parts().left().viewport().canvas().setFocus();
  }
}
