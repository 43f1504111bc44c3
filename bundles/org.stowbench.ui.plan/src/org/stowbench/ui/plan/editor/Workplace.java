package org.stowbench.ui.plan.editor;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Words;
import org.stowbench.ui.plan.model.PlanFigures;

/** The editor's page for a plan that can be drawn: all its parts, laid out and joined. */
final class Workplace {
  private final Composite page;
  private final Session session;
  private final SashForm panes;
  private final BinStrip bins;
  private final LoadPane picture;
  private final CTabFolder lists;
  private final BoxTable boxes;
  private final UnplacedPane unplaced;
  private final Header header;
  private final PlanCommands commands;

  Workplace(
      Composite parent,
      FormToolkit toolkit,
      PlanEditor editor,
      Session session,
      Adjuster adjuster) {
    this.session = session;
    page = toolkit.createComposite(parent);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
    panes = new SashForm(page, SWT.HORIZONTAL);
    toolkit.adapt(panes);
    GridDataFactory.fillDefaults().grab(true, true).hint(300, 100).applyTo(panes);
    bins = new BinStrip(panes, session);
    picture = new LoadPane(panes, session, adjuster, bins);
    lists = new CTabFolder(panes, SWT.FLAT);
    Ids.set(lists, "plan.lists");
    toolkit.adapt(lists);
    boxes = new BoxTable(lists, session);
    new CTabItem(lists, SWT.NONE).setControl(boxes.control());
    unplaced = new UnplacedPane(lists, toolkit, session, adjuster);
    new CTabItem(lists, SWT.NONE).setControl(unplaced.control());
    lists.setSelection(0);
    panes.setWeights(14, 54, 32);
    Sliders sliders = new Sliders(page, toolkit, session);
    GridDataFactory.fillDefaults().applyTo(sliders.control());

    commands = new PlanCommands(editor, session, adjuster);
    commands.defineAdjustments();
    commands.defineViewing(picture.viewport(), sliders);
    commands.toggle(
        "overview",
        () -> session.exhibit().isPresent(),
        this::showsAllBins,
        () -> showAllBins(!showsAllBins()));
    commands.attachMenu(picture.viewport().canvas());
    commands.attachMenu(boxes.control());
    header = new Header(page, toolkit, editor, session, commands);
    header.control().moveAbove(panes);
    GridDataFactory.fillDefaults().applyTo(header.control());
    bins.onOpen(() -> showAllBins(false));
    session.onChange(this::nameLists);
    nameLists();
  }

  Control control() {
    return page;
  }

  PlanCommands commands() {
    return commands;
  }

  void refreshHeader() {
    header.refresh();
  }

  void setFocus() {
    (showsAllBins() ? bins.control() : picture.viewport().canvas()).setFocus();
  }

  void copy() {
    Tables.copy(page.getDisplay(), unplaced.hasFocus() ? unplaced.text() : boxes.text());
  }

  /** Not while the keys are in a part that does not show the selected boxes. */
  void delete() {
    if (!unplaced.hasFocus() && !showsAllBins()) {
      commands.remove();
    }
  }

  private boolean showsAllBins() {
    return panes.getMaximizedControl() != null;
  }

  void showAllBins(boolean all) {
    if (all != showsAllBins()) {
      panes.setMaximizedControl(all ? bins.control() : null);
      commands.update();
      setFocus();
    }
  }

  private void nameLists() {
    int placed = session.exhibit().map(shown -> shown.load().boxes().size()).orElse(0);
    long left =
        session
            .overview()
            .map(overview -> PlanFigures.unplaced(overview.verdict().plan()))
            .orElse(0L);
    lists.getItem(0).setText("Boxes (" + Words.number(placed) + ")");
    lists.getItem(1).setText("Unplaced (" + Words.number(left) + ")");
    if (session.exhibit().isEmpty() && left > 0) {
      lists.setSelection(1);
    }
  }
}
