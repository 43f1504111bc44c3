package org.stowbench.study.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.stowbench.study.analysis.Comparison;
import org.stowbench.study.analysis.Numbers;
import org.stowbench.study.analysis.Row;
import org.stowbench.study.results.Measure;
import org.stowbench.study.results.Result;
import org.stowbench.study.results.Step;

/** How near the runs are to the best objective as their time goes by. */
final class Convergence {
  /** Each trace is a file to open, so a large study is sampled. */
  private static final int MOST_TRACES = 3_000;

  private static final int POINTS = 120;
  private static final double EARLIEST = 0.001;

  /** A run's complete plans, and the objective that it is measured against. */
  private record Course(List<Step> steps, double best) {
    /** From 0 for no complete plan to 1 for the best. */
    double quality(double seconds) {
      double quality = 0;
      for (Step step : steps) {
        if (step.seconds() <= seconds) {
          double value = step.objective().doubleValue();
          quality = value == best ? 1 : Math.min(value, best) / Math.max(value, best);
        }
      }
      return quality;
    }
  }

  private Convergence() {}

  static Diagram of(Comparison given) {
    Comparison comparison =
        given.measure() == Measure.OBJECTIVE
            ? given
            : Comparison.of(given.results(), given.focus(), Measure.OBJECTIVE);
    if (comparison.measure() != Measure.OBJECTIVE) {
      return Diagram.Kind.PROGRESS.none(
          "These variants have different objectives, so their courses cannot be compared.");
    }
    List<Row> solved =
        comparison.finished().stream().filter(row -> row.best().isComplete()).toList();
    int width = comparison.columns().size();
    int stride =
        (int)
            ((long) solved.size()
                    * width
                    * comparison.results().design().seeds().size()
                    / MOST_TRACES
                + 1);
    List<Row> rows =
        IntStream.range(0, solved.size())
            .filter(i -> i % stride == 0)
            .mapToObj(solved::get)
            .toList();
    List<List<Course>> courses =
        IntStream.range(0, width).mapToObj(column -> courses(comparison, rows, column)).toList();
    double first =
        courses.stream()
            .flatMap(List::stream)
            .flatMap(course -> course.steps().stream())
            .mapToDouble(Step::seconds)
            .min()
            .orElse(EARLIEST);
    double start = Math.max(EARLIEST, first * 0.8);
    double end =
        Math.max(
                10 * start,
                rows.stream()
                    .flatMap(row -> row.cells().stream())
                    .flatMap(cell -> cell.runs().stream())
                    .filter(run -> run.status().isComplete())
                    .mapToDouble(Result::seconds)
                    .max()
                    .orElse(0))
            * 1.05;
    XYSeriesCollection all = new XYSeriesCollection();
    double lowestEnd = 100;
    for (int column = 0; column < width; column++) {
      XYSeries series = series(comparison.columns().get(column), courses.get(column), start, end);
      all.addSeries(series);
      lowestEnd = Math.min(lowestEnd, series.getMaxY());
    }
    TimeAxis x = Looks.styled(new TimeAxis());
    x.setRange(start, end);
    NumberAxis y = Looks.numbers("Share of the best objective (%)");
    // Where all end close together, the last few percent are what matters.
    double floor = lowestEnd < 90 ? 0 : lowestEnd - 10;
    y.setRange(floor - (100 - floor) / 50, 100 + (100 - floor) / 50);
    return Diagram.Kind.PROGRESS.with(
        "The mean over the runs on "
            + (stride > 1 ? "a sample of " : "")
            + Numbers.count(rows.size(), "instance")
            + "; higher is better. A run counts as 0 until it has a complete plan."
            + comparison.caveat(),
        Looks.chart(all, x, y, new XYLineAndShapeRenderer(true, false)));
  }

  private static XYSeries series(String name, List<Course> courses, double start, double end) {
    XYSeries series = new XYSeries(name, false);
    for (int point = 0; point <= POINTS; point++) {
      double seconds = start * Math.pow(end / start, (double) point / POINTS);
      series.add(
          seconds,
          100
              * courses.stream()
                  .mapToDouble(course -> course.quality(seconds))
                  .average()
                  .orElse(0));
    }
    return series;
  }

  private static List<Course> courses(Comparison comparison, List<Row> rows, int column) {
    List<Course> courses = new ArrayList<>();
    for (Row row : rows) {
      double best =
          row.cells().stream()
              .flatMap(cell -> cell.runs().stream())
              .filter(run -> run.status().isComplete())
              .flatMap(run -> Measure.OBJECTIVE.of(run).stream())
              .min((one, other) -> row.compare(one.doubleValue(), other.doubleValue()))
              .orElseThrow();
      for (Result run : row.cells().get(column).runs()) {
        List<Step> steps =
            run.status().isComplete() ? comparison.results().folder().trace(run.key()) : List.of();
        courses.add(new Course(steps.stream().filter(Step::isComplete).toList(), best));
      }
    }
    return courses;
  }
}
