package org.stowbench.ui.plan.editor;

import java.util.Arrays;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.stowbench.ui.ActiveEditor;
import org.stowbench.ui.Background;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Words;
import org.stowbench.ui.plan.model.PlanFigures;
import org.stowbench.ui.widgets.Tables;

/** The editor's page for a plan that can be drawn: all its parts, laid out and joined. */
final class Workplace {
  private static final int STRIP_WIDTH = 136;
  private static final int LEAST_LIST_WIDTH = 300;
  private static final double MOST_LIST_SHARE = 0.45;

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

  /** The widths last given to the panes. Any others are the user's, and stay. */
  private int[] shares;

  private int[] widths = {};

  Workplace(Composite parent, PlanEditor editor, Session session, Adjuster adjuster) {
    this.session = session;
    page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
    panes = new SashForm(page, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(300, 100).applyTo(panes);
    bins = new BinStrip(panes, session);
    picture = new LoadPane(panes, session, adjuster, bins);
    lists = new CTabFolder(panes, SWT.FLAT);
    Ids.set(lists, "plan.lists");
    boxes = new BoxTable(lists, session);
    new CTabItem(lists, SWT.NONE).setControl(boxes.control());
    unplaced = new UnplacedPane(lists, session, adjuster);
    new CTabItem(lists, SWT.NONE).setControl(unplaced.control());
    lists.setSelection(0);
    shares = panes.getWeights();

    Sliders sliders = new Sliders(page, session);
    GridDataFactory.fillDefaults().applyTo(sliders.control());

    commands = new PlanCommands(editor, session, adjuster);
    commands.defineAdjustments();
    commands.defineViewing(picture.viewport(), sliders);
    commands.toggle(
        "overview",
        () -> session.bins() > 1,
        this::showsAllBins,
        () -> showAllBins(!showsAllBins()));
    commands.attachMenu(picture.viewport().canvas());
    commands.attachMenu(boxes.control());
    header = new Header(page, editor, session, commands);
    header.control().moveAbove(panes);
    GridDataFactory.fillDefaults().applyTo(header.control());
    // The editor's handlers take over only after the page has told of its activation.
    ActiveEditor.follow(
        editor.getSite(), page, active -> Background.after(0, page, commands::showTicks));
    bins.onOpen(() -> showAllBins(false));
    session.onChange(this::nameLists);
    session.onChange(this::share);
    panes.addListener(SWT.Resize, event -> share());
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
    Tables.copy(unplaced.hasFocus() ? unplaced.rows() : boxes.rows());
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

  /** The cards are for a choice of bins, and the table gets the room that its main columns need. */
  private void share() {
    boolean several = session.bins() > 1;
    if (several != bins.control().getVisible()) {
      showAllBins(false);
      bins.control().setVisible(several);
      panes.layout();
    }
    int width = panes.getClientArea().width - (several ? 2 : 1) * panes.getSashWidth();
    if (width > 2 * STRIP_WIDTH && Arrays.equals(shares, panes.getWeights())) {
      int list =
          Math.min(Math.max(LEAST_LIST_WIDTH, boxes.mainWidth()), (int) (MOST_LIST_SHARE * width));
      int[] widths = {STRIP_WIDTH, width - list - (several ? STRIP_WIDTH : 0), list};
      if (!Arrays.equals(widths, this.widths)) {
        this.widths = widths;
        panes.setWeights(widths);
        shares = panes.getWeights();
      }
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
