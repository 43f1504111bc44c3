package org.stowbench.ui.solve;

import java.awt.BasicStroke;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYStepRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Plan;
import org.stowbench.core.verify.Verdict;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Theme;
import org.stowbench.ui.Words;
import org.stowbench.ui.widgets.ChartCanvas;
import org.stowbench.ui.widgets.Widgets;

/** A run in words, and its value and bound over time. */
final class RunDisplay {
  private static final int STEPS = 1000;
  private static final int LARGE = 100_000;

  private final ProgressBar bar;
  private final Label state;
  private final Label failure;
  private final Label figures;
  private final ChartCanvas canvas;
  private final Label notes;
  private List<Object> charted = List.of();

  RunDisplay(Composite parent) {
    bar = Widgets.stretch(new ProgressBar(parent, SWT.SMOOTH));
    bar.setMaximum(STEPS);
    state = Theme.heading(Ids.set(Widgets.paragraph(parent, ""), "solve.state"));
    failure = Theme.tint(Ids.set(Widgets.paragraph(parent, ""), "solve.failure"), Theme::error);
    figures = Ids.set(Widgets.paragraph(parent, ""), "solve.figures");
    canvas = Ids.set(new ChartCanvas(parent), "solve.chart");
    GridDataFactory.fillDefaults().grab(true, true).hint(SWT.DEFAULT, 120).applyTo(canvas);
    notes = Theme.mute(Widgets.paragraph(parent, ""));
  }

  /** Shows the run, or the hint if there is none. */
  void show(Optional<SolveRun> run, String hint) {
    Optional<Verdict> best = run.flatMap(one -> one.trace().best());
    Widgets.show(bar, run.filter(SolveRun::isRunning).isPresent());
    run.ifPresent(
        one -> bar.setSelection((int) (STEPS * 1000 * one.seconds() / one.limit().toMillis())));
    Widgets.say(state, run.map(RunDisplay::state).orElse(""));
    Widgets.say(failure, run.flatMap(SolveRun::failure).orElse(""));
    Widgets.say(
        figures, best.map(verdict -> figures(verdict, run.orElseThrow().trace())).orElse(""));
    Widgets.say(
        notes,
        run.stream()
            .flatMap(one -> one.trace().notes().entrySet().stream())
            .map(note -> note.getKey() + ": " + note.getValue())
            .collect(Collectors.joining("\n")));
    if (best.isPresent()) {
      // Drawing is costly, and takes its time from the solver.
      SolveRun shown = run.orElseThrow();
      List<Object> now = List.of(shown, best.get(), shown.isRunning(), (long) shown.seconds());
      if (!now.equals(charted)) {
        charted = now;
        canvas.setChart(chart(shown));
      }
    } else {
      charted = List.of();
      canvas.setMessage(run.isPresent() ? "" : hint);
    }
  }

  /** The text that can change the height of the display; the clock cannot. */
  List<Object> layout() {
    return List.of(
        bar.getVisible(),
        state.getVisible(),
        failure.getText(),
        figures.getText(),
        notes.getText());
  }

  private static String state(SolveRun run) {
    String time = String.format(Locale.ROOT, "%.1f s", run.seconds());
    if (run.isRunning()) {
      return (run.wasStopped() ? "Stopping, " : "Solving, ") + time;
    } else if (run.failure().isPresent()) {
      return "Failed after " + time;
    } else if (run.trace().best().orElseThrow().plan().status() == Plan.Status.OPTIMAL) {
      return "Proved best in " + time;
    }
    return (run.wasStopped() ? "Stopped after " : "Finished in ") + time;
  }

  private static String figures(Verdict verdict, Trace trace) {
    Plan plan = verdict.plan();
    Instance instance = verdict.problem().instance();
    List<Trace.Point> bounds = trace.bounds();
    Optional<BigDecimal> bound =
        bounds.isEmpty() ? plan.bound() : Optional.of(bounds.get(bounds.size() - 1).value());
    return Words.measure(instance.objective())
        + " "
        + Words.number(plan.objective())
        + bound.map(value -> ", bound " + Words.number(value)).orElse("")
        + "\n"
        + Words.number(plan.placed())
        + " of "
        + Words.count(instance.copies(), "item")
        + " in "
        + Words.count(plan.bins().size(), "bin");
  }

  private static JFreeChart chart(SolveRun run) {
    DefaultXYDataset data = new DefaultXYDataset();
    data.addSeries("Best plan", series(run.trace().values(), run.seconds()));
    data.addSeries("Bound", series(run.trace().bounds(), run.seconds()));
    XYStepRenderer lines = new XYStepRenderer();
    lines.setDrawSeriesLineAsPath(true);
    lines.setAutoPopulateSeriesStroke(false);
    lines.setDefaultStroke(new BasicStroke(2));
    // Dashed and on top, so that both lines stay in sight where the plan meets its bound.
    lines.setSeriesStroke(
        1, new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {7}, 0));
    NumberAxis seconds = new NumberAxis();
    seconds.setNumberFormatOverride(
        new DecimalFormat("0.## s", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    NumberAxis value = new NumberAxis();
    value.setAutoRangeIncludesZero(false);

    value.setLowerMargin(0.15);
    value.setUpperMargin(0.15);
    if (run.trace().values().stream().anyMatch(point -> point.value().doubleValue() >= LARGE)) {
      value.setNumberFormatOverride(Words.compactNumbers());
    } else if (run.trace().values().stream().allMatch(point -> point.value().scale() <= 0)) {
      value.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
      value.setAutoRangeMinimumSize(2);
    }
    JFreeChart chart = new JFreeChart(new XYPlot(data, seconds, value, lines));
    chart.getXYPlot().setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    chart.getPlot().setInsets(new RectangleInsets(4, 0, 0, 12));
    return chart;
  }

  /** The points, and the last one again at the present, so that the line reaches it. */
  private static double[][] series(List<Trace.Point> reached, double now) {
    List<Trace.Point> points = new ArrayList<>(reached);
    if (!points.isEmpty()) {
      points.add(new Trace.Point(now, points.get(points.size() - 1).value()));
    }
    return new double[][] {
      points.stream().mapToDouble(Trace.Point::seconds).toArray(),
      points.stream().mapToDouble(point -> point.value().doubleValue()).toArray()
    };
  }
}
