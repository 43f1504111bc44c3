package org.stowbench.ui.plan.editor;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Icons;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Words;
import org.stowbench.ui.plan.model.Phrases;
import org.stowbench.ui.plan.picture.Exhibit;
import org.stowbench.ui.plan.picture.Screen;
import org.stowbench.ui.widgets.Widgets;

/** The slider through the loading order, with its play button, and the cut by height. */
final class Sliders {
  private static final int CUT_STEPS = 100;
  private static final int PLAY_MILLIS = 12_000;
  private static final int SLOWEST_STEP_MILLIS = 450;
  private static final int FASTEST_STEP_MILLIS = 50;

  private final Session session;
  private final Composite bar;
  private final ToolItem play;
  private final Scale steps;
  private final Label stepText;
  private final Scale cut;
  private final Label cutText;
  private final Runnable tick = this::advance;
  private boolean playing;

  Sliders(Composite parent, Session session) {
    this.session = session;
    bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(7).margins(8, 0).spacing(4, 0).applyTo(bar);
    Widgets.label(bar, "Loading order");
    play = new ToolItem(new ToolBar(bar, SWT.FLAT), SWT.PUSH);
    steps = scale("plan.steps", "Loading order", 220);
    stepText = reading("plan.steps.text", 230);
    Widgets.label(bar, "Cut at");
    cut = scale("plan.cut", "Cut by height", 110);
    cut.setMaximum(CUT_STEPS);
    cut.setMinimum(1);
    cutText = reading("plan.cut.text", 80);
    setPlaying(false);
    play.addListener(SWT.Selection, event -> togglePlay());
    steps.addListener(
        SWT.Selection,
        event -> {
          setPlaying(false);
          showSteps(steps.getSelection());
        });
    cut.addListener(
        SWT.Selection,
        event ->
            session.setLook(
                session
                    .look()
                    .withCut(
                        cut.getSelection() == CUT_STEPS
                            ? Look.NO_CUT
                            : height() * cut.getSelection() / CUT_STEPS)));
    session.onChange(this::sessionChanged);
  }

  Control control() {
    return bar;
  }

  private Scale scale(String id, String name, int width) {
    Scale scale = new Scale(bar, SWT.HORIZONTAL);
    Ids.set(scale, id);
    Screen.name(scale, name);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(width, SWT.DEFAULT)
        .applyTo(scale);
    return scale;
  }

  private Label reading(String id, int width) {
    Label label = Widgets.label(bar, "");
    Ids.set(label, id);
    GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(label);
    return label;
  }

  /** Shows one box more, or one less. */
  void step(int by) {
    setPlaying(false);
    showSteps(shown() + by);
  }

  void togglePlay() {
    setPlaying(!playing);
    if (playing) {
      showSteps(shown() == boxes() ? 0 : shown());
      advance();
    }
  }

  private int boxes() {
    return session.exhibit().map(exhibit -> exhibit.load().boxes().size()).orElse(0);
  }

  private int shown() {
    return Math.min(boxes(), session.look().steps());
  }

  private double height() {
    return session.exhibit().map(exhibit -> exhibit.scene().stage().size().z()).orElse(1.0);
  }

  private void showSteps(int count) {
    session.setLook(
        session.look().withSteps(count >= boxes() ? Look.ALL_STEPS : Math.max(0, count)));
  }

  private void setPlaying(boolean changed) {
    playing = changed;
    bar.getDisplay().timerExec(-1, tick);
    play.setImage(Icons.get(playing ? "pause" : "play"));
    play.setToolTipText(playing ? "Pause (P)" : "Play the loading order (P)");
  }

  /** A large load goes by several boxes at a time, so that no film is long. */
  private void advance() {
    if (bar.isDisposed()) {
      return;
    }
    int each = Math.min(SLOWEST_STEP_MILLIS, PLAY_MILLIS / Math.max(1, boxes()));
    showSteps(shown() + Math.max(1, boxes() * FASTEST_STEP_MILLIS / PLAY_MILLIS));
    if (shown() < boxes()) {
      bar.getDisplay().timerExec(Math.max(FASTEST_STEP_MILLIS, each), tick);
    } else {
      setPlaying(false);
    }
  }

  private void sessionChanged() {
    boolean any = session.exhibit().isPresent();
    Stream.of(steps, cut, play.getParent()).forEach(control -> control.setEnabled(any));
    steps.setMaximum(Math.max(1, boxes()));
    steps.setPageIncrement(Math.max(1, boxes() / 10));
    steps.setSelection(shown());
    double at = session.look().cut();
    cut.setSelection((int) Math.round(Math.min(1, at / height()) * CUT_STEPS));
    if (!any) {
      stepText.setText("");
      cutText.setText("");
      return;
    }
    Exhibit exhibit = session.exhibit().orElseThrow();
    String place = Words.number(shown()) + " of " + Words.number(boxes());
    String item = shown() == 0 ? "" : ": " + exhibit.load().boxes().get(shown() - 1).item().id();
    stepText.setText(Dialogs.literal(shown() == boxes() ? Phrases.boxes(boxes()) : place + item));
    cutText.setText(
        at == Look.NO_CUT
            ? "full height"
            : Dialogs.literal(exhibit.load().units().lengthText(BigDecimal.valueOf(at))));
  }
}
