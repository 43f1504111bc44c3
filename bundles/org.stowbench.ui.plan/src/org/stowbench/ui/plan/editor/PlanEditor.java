package org.stowbench.ui.plan.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Plan;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.verify.Verdict;
import org.stowbench.formats.PlanJson;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Words;
import org.stowbench.ui.editor.DocumentEditor;
import org.stowbench.ui.plan.document.PlanDocument;
import org.stowbench.ui.plan.document.PlanFiles;
import org.stowbench.ui.plan.model.Phrases;
import org.stowbench.ui.plan.model.Revision;
import org.stowbench.ui.plan.model.Selection;
import org.stowbench.ui.solve.PlanEditing;
import org.stowbench.ui.solve.Solvable;
import org.stowbench.ui.solve.SolvedPlan;
import org.stowbench.ui.widgets.Widgets;

/** Shows a plan in 3D, lets it be adjusted by hand, and receives the plans of a running solve. */
public final class PlanEditor extends DocumentEditor<PlanDocument>
    implements PlanEditing, Solvable {
  private static final String VIOLATIONS_VIEW = "org.stowbench.ui.plan.violations";

  private @Nullable Parts parts;
  private Optional<Revision> unadjusted = Optional.empty();
  private boolean solving;

  private record Parts(
      Composite pages,
      Label excuse,
      Session session,
      Workplace workplace,
      Remedies remedies,
      Handover handover) {}

  public PlanEditor() {
    super(PlanJson.ENDING);
  }

  @Override
  protected PlanDocument read(Path file) {
    return PlanFiles.installed().read(file);
  }

  @Override
  protected void write(PlanDocument document, Path file) throws IOException {
    PlanFiles.installed().write(document, file);
  }

  @Override
  protected void snapshot(PlanDocument document, Path folder) throws IOException {
    PlanFiles.installed().snapshot(document, folder);
  }

  @Override
  protected PlanDocument restore(Path folder) throws IOException {
    return PlanFiles.installed().restore(folder);
  }

  @Override
  protected PlanDocument adopt(Object content) {
    SolvedPlan solved = (SolvedPlan) content;
    return PlanDocument.Checked.of(Revision.of(solved.verdict()), solved.instanceFile(), false);
  }

  @Override
  protected void createContent(Composite parent) {
    Composite pages = new Composite(parent, SWT.NONE);
    pages.setLayout(new StackLayout());
    Composite blank = new Composite(pages, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(40, 40).applyTo(blank);
    Label excuse = Widgets.paragraph(blank, "");
    Ids.set(excuse, "plan.excuse");
    GridDataFactory.fillDefaults().grab(true, true).hint(300, SWT.DEFAULT).applyTo(excuse);
    Session session = new Session(pages);
    Adjuster adjuster = new Adjuster(pages, session, this::value, this::adjusted);
    Workplace workplace = new Workplace(pages, this, session, adjuster);
    Remedies remedies = new Remedies(this, pages, banner(), this::instanceChanged);
    Handover handover = new Handover(pages, this, this::solved);
    parts = new Parts(pages, excuse, session, workplace, remedies, handover);
    session.onPublish(this::announce);
    handle(IWorkbenchCommandConstants.EDIT_DELETE, workplace::delete);
    handle(IWorkbenchCommandConstants.EDIT_SELECT_ALL, workplace.commands()::selectAll);
    handle(IWorkbenchCommandConstants.EDIT_COPY, workplace::copy);
    unadjusted = current();
    session.setSolving(solving);
  }

  @Override
  protected void refresh(PlanDocument document) {
    Parts made = Objects.requireNonNull(parts);
    Optional<Revision> revision = current();
    made.session().show(revision);
    made.remedies().refresh();
    made.workplace().refreshHeader();
    StackLayout layout = (StackLayout) made.pages().getLayout();
    Control top = revision.isPresent() ? made.workplace().control() : made.excuse().getParent();
    if (revision.isEmpty()) {
      made.excuse().setText(Dialogs.literal(excuse(document)));
    }
    if (layout.topControl != top) {
      layout.topControl = top;
      made.pages().layout();
    }
  }

  private void instanceChanged() {
    refresh(value());
    announce();
  }

  private static String excuse(PlanDocument document) {
    Plan plan = document.plan();
    String why =
        document instanceof PlanDocument.Orphan orphan
            ? orphan.reason()
                + "\n\nUntil it has its instance, it can be neither verified nor drawn."
            : "It names items or bins that its instance lacks, so it cannot be drawn. Violations lists them."
                + "\n\nUpdating the plan takes those out, and leaves every other box where it is.";
    return "This plan has %s in %s. %s"
        .formatted(Phrases.boxes(plan.placed()), Words.count(plan.bins().size(), "bin"), why);
  }

  private void adjusted(String label, PlanDocument document) {
    boolean wasValid = verdict().filter(Verdict::isValid).isPresent();
    change(label, document);
    if (wasValid && verdict().filter(Verdict::isValid).isEmpty()) {
      showViolations(IWorkbenchPage.VIEW_VISIBLE);
    }
  }

  void showViolations(int mode) {
    try {
      getSite().getPage().showView(VIOLATIONS_VIEW, null, mode);
    } catch (PartInitException fault) {
      Dialogs.error("The violations cannot be shown", fault);
    }
  }

  @Override
  public void setFocus() {
    Parts made = parts;
    if (made != null && current().isPresent()) {
      made.workplace().setFocus();
    } else {
      super.setFocus();
    }
  }

  /** What the editor shows; absent until it is loaded. */
  public Optional<Session> session() {
    return Optional.ofNullable(parts).map(Parts::session);
  }

  /** Shows a bin with these boxes selected, whatever was hidden. */
  public void reveal(Selection selection) {
    Parts made = parts;
    if (made != null && current().isPresent()) {
      made.workplace().showAllBins(false);
      made.session().reveal(selection);
    }
  }

  /** The plan as it is now, if it can be drawn. */
  public Optional<Revision> current() {
    return checked().filter(PlanDocument.Checked::drawable).map(PlanDocument.Checked::revision);
  }

  /** The plan as it was opened or last solved afresh, before any adjustment. */
  public Optional<Revision> unadjusted() {
    return unadjusted;
  }

  /** The verifier's findings, even of a plan that cannot be drawn; absent with no instance. */
  public Optional<Verdict> anyVerdict() {
    return checked().map(checked -> checked.revision().verdict());
  }

  private Optional<PlanDocument.Checked> checked() {
    return isLoaded() && value() instanceof PlanDocument.Checked checked
        ? Optional.of(checked)
        : Optional.empty();
  }

  /** Whether the instance has changed since the plan was made. */
  public boolean isOutdated() {
    Parts made = parts;
    return made != null && made.remedies().isOutdated();
  }

  boolean isSolving() {
    return solving;
  }

  @Override
  public Optional<Verdict> verdict() {
    return current().map(Revision::verdict);
  }

  @Override
  public void receive(SolvedPlan plan, boolean first) {
    Objects.requireNonNull(parts).handover().receive(plan, first);
  }

  private void solved(PlanDocument.Checked document, boolean first) {
    boolean afresh = document.kept().bins().isEmpty();
    if (afresh) {
      unadjusted = Optional.of(document.revision());
    }
    if (first) {
      change(afresh ? "Solve" : "Solve the rest", document);
    } else {
      amend(document);
    }
  }

  @Override
  public void setSolving(boolean running) {
    Parts made = parts;
    Runnable apply =
        () -> {
          solving = running;
          setBusy(running);
          session().ifPresent(session -> session.setSolving(running));
        };
    if (made == null) {
      apply.run();
    } else {
      made.handover().afterwards(apply);
    }
  }

  @Override
  public Problem problem() {
    PlanDocument.Checked checked =
        checked()
            .orElseThrow(
                () -> new InputException("This plan needs its instance. Choose it first."));
    if (isOutdated()) {
      throw new InputException("The instance has changed. Update the plan first.");
    }
    return checked.rest();
  }

  @Override
  public Optional<Path> instanceFile() {
    return isLoaded() ? value().instanceFile() : Optional.empty();
  }

  @Override
  public String solveLabel() {
    return checked().filter(checked -> !checked.kept().bins().isEmpty()).isPresent()
        ? "Solve the rest"
        : "Solve again";
  }
}
