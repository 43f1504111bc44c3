package org.stowbench.ui.plan.views;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.stowbench.render.Colouring;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Latest;
import org.stowbench.ui.Theme;
import org.stowbench.ui.Words;
import org.stowbench.ui.plan.model.Phrases;
import org.stowbench.ui.plan.model.Revision;
import org.stowbench.ui.plan.picture.Captions;
import org.stowbench.ui.plan.picture.Exhibit;
import org.stowbench.ui.plan.picture.Navigation;
import org.stowbench.ui.plan.picture.Screen;
import org.stowbench.ui.plan.picture.Viewport;
import org.stowbench.ui.widgets.Widgets;

/** One of the two plans of a comparison: its choice, its bin and its picture. */
final class CompareSide {
  private static final String OPEN = "Another plan file…";

  private final Composite pane;
  private final Combo plans;
  private final Spinner bin;
  private final Label binCount;
  private final Viewport viewport;
  private final Latest preparing;
  private final Runnable listener;
  private List<Candidate> candidates = List.of();
  private Optional<Candidate> chosen = Optional.empty();
  private Optional<Exhibit> exhibit = Optional.empty();
  private String message = "";

  /**
   * A plan that can be compared.
   *
   * @param origin what it stays the same by while its plan changes, such as its editor
   */
  record Candidate(Object origin, String name, Revision revision) {}

  /** {@code listener} hears when the plan or the bin on show has changed. */
  CompareSide(Composite parent, String id, Runnable listener, Consumer<CompareSide> openFile) {
    this.listener = listener;
    pane = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(2, 2).spacing(4, 2).applyTo(pane);
    plans = Widgets.combo(pane, id, List.of());
    Screen.name(plans, "The plan to compare");
    GridDataFactory.fillDefaults().grab(true, false).hint(80, SWT.DEFAULT).applyTo(plans);
    Theme.mute(new Label(pane, SWT.NONE)).setText("Bin");
    bin = new Spinner(pane, SWT.BORDER);
    Ids.set(bin, id + ".bin");
    bin.setValues(1, 1, 1, 0, 1, 10);
    binCount = Theme.mute(new Label(pane, SWT.NONE));
    viewport = new Viewport(pane);
    GridDataFactory.fillDefaults().span(4, 1).grab(true, true).applyTo(viewport.canvas());
    Navigation.attach(viewport);
    viewport.setOverlay((gc, camera) -> caption(new Captions(gc, camera)));
    preparing = new Latest(pane);
    bin.addListener(SWT.Selection, event -> prepare());
    plans.addListener(
        SWT.Selection,
        event -> {
          int index = plans.getSelectionIndex();
          if (index == candidates.size()) {
            choose(chosen);
            openFile.accept(this);
          } else if (index >= 0) {
            choose(Optional.of(candidates.get(index)));
          }
        });
    Theme.onChange(pane, this::prepare);
  }

  Viewport viewport() {
    return viewport;
  }

  Optional<Candidate> chosen() {
    return chosen;
  }

  Optional<Exhibit> exhibit() {
    return exhibit;
  }

  /** Lists these plans, and goes on with the chosen one as it is now, if it is still there. */
  void offer(List<Candidate> changed) {
    candidates = changed;
    String[] names =
        Stream.concat(changed.stream().map(Candidate::name), Stream.of(OPEN))
            .toArray(String[]::new);
    if (!Arrays.equals(names, plans.getItems())) {
      plans.setItems(names);
    }
    choose(chosen.flatMap(old -> find(old.origin())));
  }

  Optional<Candidate> find(Object origin) {
    return candidates.stream().filter(candidate -> candidate.origin().equals(origin)).findFirst();
  }

  void choose(Optional<Candidate> candidate) {
    boolean same = candidate.map(Candidate::revision).equals(chosen.map(Candidate::revision));
    chosen = candidate;
    candidate.ifPresentOrElse(one -> plans.select(candidates.indexOf(one)), plans::deselectAll);
    if (!same || candidate.isEmpty()) {
      int bins = candidate.map(one -> one.revision().plan().bins().size()).orElse(0);
      bin.setMaximum(Math.max(1, bins));
      bin.setEnabled(bins > 1);
      binCount.setText(bins == 0 ? "" : "of " + Words.number(bins));
      pane.layout();
      prepare();
    }
  }

  /** Shows the bin at this place, or the last one if there are fewer. */
  void showBin(int place) {
    int before = bin.getSelection();
    bin.setSelection(place + 1);
    if (bin.getSelection() != before) {
      prepare();
    }
  }

  private void prepare() {
    Optional<Revision> revision =
        chosen.map(Candidate::revision).filter(one -> !one.plan().bins().isEmpty());
    int place = bin.getSelection() - 1;
    org.stowbench.render.Theme theme = Screen.theme();
    preparing.run(
        () -> revision.map(one -> new Exhibit(one, place, Colouring.ITEM, theme)),
        prepared ->
            show(prepared, chosen.isEmpty() ? "Choose a plan above." : "Nothing is placed."),
        fault -> show(Optional.empty(), Dialogs.message(fault)));
  }

  private void show(Optional<Exhibit> prepared, String otherwise) {
    exhibit = prepared;
    message = otherwise;
    prepared.ifPresentOrElse(
        shown -> viewport.show(shown.scene().withMarks(shown.balance()), shown.bounds()),
        viewport::clear);
    listener.run();
  }

  private void caption(Captions captions) {
    exhibit.ifPresentOrElse(
        shown ->
            captions.note(
                shown.load().bin().id() + ", " + Phrases.boxes(shown.load().boxes().size()),
                Captions.Tone.HINT),
        () -> captions.instead(message));
  }
}
