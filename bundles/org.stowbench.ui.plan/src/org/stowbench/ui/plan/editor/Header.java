package org.stowbench.ui.plan.editor;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchPage;
import org.stowbench.core.model.Plan;
import org.stowbench.core.verify.Verdict;
import org.stowbench.render.Colouring;
import org.stowbench.ui.Actions;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Icons;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Theme;
import org.stowbench.ui.Words;
import org.stowbench.ui.plan.document.PlanDocument;
import org.stowbench.ui.plan.model.Kept;
import org.stowbench.ui.plan.model.Phrases;
import org.stowbench.ui.plan.model.PlanFigures;
import org.stowbench.ui.plan.picture.Screen;
import org.stowbench.ui.solve.Solves;
import org.stowbench.ui.widgets.Menus;
import org.stowbench.ui.widgets.Widgets;

/** The line over the picture: the verdict, the main figures, and the tools. */
final class Header {
  private final PlanEditor editor;
  private final Session session;
  private final Composite bar;
  private final Label icon;
  private final Link status;
  private final CLabel summary;
  private final Combo colouring;
  private final Button solve;

  Header(Composite parent, PlanEditor editor, Session session, PlanCommands commands) {
    this.editor = editor;
    this.session = session;
    bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(7)
        .extendedMargins(8, 4, 2, 2)
        .spacing(4, 0)
        .applyTo(bar);
    icon = Widgets.label(bar, "");
    status = new Link(bar, SWT.NONE);
    Theme.heading(status);
    status.addListener(SWT.Selection, event -> editor.showViolations(IWorkbenchPage.VIEW_ACTIVATE));
    Ids.set(status, "plan.status");
    summary = new CLabel(bar, SWT.NONE);
    Ids.set(summary, "plan.summary");
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(20, SWT.DEFAULT)
        .applyTo(summary);
    colouring = new Combo(bar, SWT.READ_ONLY);
    Ids.set(colouring, "plan.colouring");
    colouring.setToolTipText("What the colours tell (C)");
    Screen.name(colouring, "Colour by");
    Stream.of(Colouring.values())
        .forEach(one -> colouring.add("By " + one.label().toLowerCase(Locale.ROOT)));
    colouring.addListener(
        SWT.Selection,
        event -> session.setColouring(Colouring.values()[colouring.getSelectionIndex()]));
    ToolBarManager tools = new ToolBarManager(SWT.FLAT);
    tools.add(viewsButton(tools, commands.standardViews()));
    commands.fill(
        tools,
        "overview",
        "seeThrough",
        "balance",
        "-",
        "turn",
        "tip",
        "moveToBin",
        "remove",
        "lock");
    Ids.set(tools.createControl(bar), "plan.tools");
    bar.addListener(SWT.Dispose, event -> tools.dispose());
    solve = Ids.set(Widgets.button(bar, "Solve the rest", this::solveTheRest), "plan.solveRest");
    session.onChange(this::refresh);
  }

  Control control() {
    return bar;
  }

  private static IAction viewsButton(ToolBarManager tools, List<IAction> views) {
    return Actions.of(
        "Look from a standard side (1 to 6)",
        "view",
        () -> Menus.dropDown(tools.getControl(), views));
  }

  private Kept kept() {
    return editor.value() instanceof PlanDocument.Checked checked ? checked.kept() : Kept.NOTHING;
  }

  private void solveTheRest() {
    if (kept().bins().isEmpty()) {
      session.setNotice(
          "Nothing is locked. Select the boxes that must stay and press L; the solver then packs the rest around them.");
    } else {
      Solves.start(editor);
    }
  }

  void refresh() {
    String before = status.getText();
    // The picture may lag a moment behind the plan, but must not go on calling it valid.
    editor
        .verdict()
        .filter(verdict -> !verdict.isValid())
        .or(() -> session.overview().map(Overview::verdict))
        .ifPresentOrElse(this::show, () -> show("info", "Checking…"));
    summary.setText(
        Dialogs.literal(
            session
                .overview()
                .map(overview -> PlanFigures.summary(overview.verdict().plan(), overview.figures()))
                .orElse("")));
    colouring.select(session.colouring().ordinal());
    Kept kept = kept();
    solve.setEnabled(!session.isSolving());
    solve.setToolTipText(
        kept.bins().isEmpty()
            ? "Lock the boxes that must stay, and the solver packs the others around them"
            : "Keep %s locked and %s that they depend on, and pack the others anew"
                .formatted(Phrases.boxes(kept.locks().count()), Words.number(kept.supports())));
    if (!before.equals(status.getText())) {
      bar.layout();
    }
  }

  private void show(Verdict verdict) {
    if (editor.isOutdated()) {
      show("warning", "Out of date");
    } else if (!verdict.isValid()) {
      show("error", "<a>" + Words.count(verdict.findings().size(), "violation") + "</a>");
    } else if (session.isSolving()) {
      show("solve", "Best so far");
    } else {
      boolean partial = verdict.plan().status() == Plan.Status.PARTIAL;
      show(partial ? "warning" : "ok", PlanFigures.status(verdict));
    }
  }

  private void show(String image, String text) {
    icon.setImage(Icons.get(image));
    status.setLinkForeground(Theme.error());
    status.setText(text);
  }
}
