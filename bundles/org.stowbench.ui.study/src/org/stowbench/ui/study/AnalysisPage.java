package org.stowbench.ui.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.stowbench.study.analysis.Analysis;
import org.stowbench.study.analysis.Comparison;
import org.stowbench.study.analysis.Focus;
import org.stowbench.study.analysis.InstanceTable;
import org.stowbench.study.analysis.Table;
import org.stowbench.study.charts.Diagram;
import org.stowbench.study.export.StudyReport;
import org.stowbench.study.results.Measure;
import org.stowbench.study.results.Results;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Latest;
import org.stowbench.ui.Theme;
import org.stowbench.ui.widgets.ChartCanvas;
import org.stowbench.ui.widgets.Menus;
import org.stowbench.ui.widgets.Widgets;

/** The tables and charts of the results so far. They are worked out off the UI thread. */
final class AnalysisPage extends Composite {
  /** What the user asks to see, of how many recorded runs. */
  private record Request(
      Results results, int recorded, Exhibit exhibit, Focus focus, Measure measure, String metric) {
    Answer answer() {
      Comparison comparison = Comparison.of(results, focus, measure);
      List<String> metrics = Diagram.metrics(comparison);
      String chosen = metrics.contains(metric) ? metric : metrics.stream().findFirst().orElse("");
      return new Answer(
          this,
          comparison,
          metrics,
          chosen,
          exhibit.table().map(table -> table.apply(comparison)),
          exhibit.diagram().map(kind -> kind.of(comparison, chosen)));
    }
  }

  private record Answer(
      Request request,
      Comparison comparison,
      List<String> metrics,
      String metric,
      Optional<Table> table,
      Optional<Diagram> diagram) {}

  private final Session session;
  private final List<Exhibit> exhibits = Exhibit.all();
  private final Latest latest = new Latest(this);
  private final StackLayout stack = new StackLayout();
  private final org.eclipse.swt.widgets.List list;
  private final Combo focus;
  private final Combo measure;
  private final Combo metric;
  private final Button export;
  private final Sheet sheet;
  private final ChartCanvas canvas;
  private final Label note;
  private Optional<Request> asked = Optional.empty();
  private Optional<Answer> shown = Optional.empty();
  private boolean working;

  AnalysisPage(Composite parent, Session session) {
    super(parent, SWT.NONE);
    this.session = session;
    GridLayoutFactory.fillDefaults().numColumns(2).margins(10, 8).spacing(10, 6).applyTo(this);
    list =
        Ids.set(
            new org.eclipse.swt.widgets.List(this, SWT.BORDER | SWT.V_SCROLL), "study.exhibits");
    list.setItems(exhibits.stream().map(Exhibit::title).toArray(String[]::new));
    list.select(0);
    GridDataFactory.fillDefaults()
        .span(1, 3)
        .grab(false, true)
        .hint(Widgets.widthOf(list), 100)
        .applyTo(list);
    Composite choices = Widgets.row(this, 4);
    focus = Widgets.combo(choices, "study.focus", List.of());
    focus.setToolTipText("What is compared");
    measure =
        Widgets.combo(
            choices, "study.measure", Stream.of(Measure.values()).map(Measure::label).toList());
    measure.setToolTipText("What it is compared by");
    measure.select(0);
    metric = Widgets.combo(choices, "study.metric", List.of());
    metric.setToolTipText("The metric of the instances");
    export = Ids.set(Widgets.button(choices, "Export ▾", this::offerExports), "study.export");
    Composite stage = new Composite(this, SWT.NONE);
    stage.setLayout(stack);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(stage);
    sheet = new Sheet(stage, "study.table");
    sheet.onCell(() -> InstanceTable.LABELS, (row, column) -> {}, this::openPlan);
    canvas = Ids.set(new ChartCanvas(stage), "study.chart");
    note = Ids.set(Theme.mute(Widgets.paragraph(this, "")), "study.note");
    Stream.of(list, focus, measure, metric)
        .forEach(control -> control.addListener(SWT.Selection, event -> refresh(true)));
    Theme.onChange(this, () -> canvas.chart().ifPresent(AnalysisPage::recolour));
    addListener(SWT.Show, event -> refresh(true));
    session.onChange(() -> refresh(false));
  }

  /** The user's own choice overtakes work that is under way; new results wait for it. */
  private void refresh(boolean byUser) {
    if (!byUser && (working || !getVisible())) {
      return;
    }
    Optional<Results> results = session.results().filter(some -> some.recorded() > 0);
    Exhibit exhibit = exhibits.get(Math.max(0, list.getSelectionIndex()));
    export.setEnabled(results.isPresent());
    Stream.of(focus, measure)
        .forEach(combo -> combo.setEnabled(results.isPresent() && exhibit.isOfComparison()));
    metric.setVisible(exhibit.diagram().equals(Optional.of(Diagram.Kind.METRIC)));
    if (results.isEmpty()) {
      latest.cancel();
      asked = Optional.empty();
      say(
          "There are no results yet for these solvers and limits. Run the study, and they appear here as they come.");
      return;
    }
    List<Focus> foci = Focus.all(results.get().design());
    offer(focus, foci.stream().map(Focus::label).toList(), focus.getText());
    Request request =
        new Request(
            results.get(),
            results.get().recorded(),
            exhibit,
            foci.get(focus.getSelectionIndex()),
            Measure.values()[measure.getSelectionIndex()],
            metric.getText());
    if (!asked.equals(Optional.of(request))) {
      asked = Optional.of(request);
      working = true;
      latest.run(request::answer, this::show, fault -> say(Dialogs.message(fault)));
    }
  }

  private static void offer(Combo combo, List<String> items, String chosen) {
    if (!List.of(combo.getItems()).equals(items)) {
      combo.setItems(items.toArray(String[]::new));
      combo.select(Math.max(0, items.indexOf(chosen)));
    }
  }

  private void show(Answer answer) {
    offer(metric, answer.metrics(), answer.metric());
    String words =
        answer.table().map(Table::note).or(() -> answer.diagram().map(Diagram::note)).orElseThrow();
    Optional<Table> table = answer.table().filter(some -> !some.rows().isEmpty());
    Optional<JFreeChart> chart = answer.diagram().flatMap(Diagram::chart);
    if (table.isPresent()) {
      sheet.show(
          table.get().headers(),
          table.get().labels(),
          table.get().rows().size(),
          table.get().rows()::get,
          0);
      raise(sheet.control(), words);
    } else if (chart.isPresent()) {
      canvas.setChart(chart.get());
      recolour(chart.get());
      raise(canvas, words);
    } else {
      say(words);
    }
    shown = Optional.of(answer);
    refresh(false);
  }

  /** The theme would give each of a plot's layers other colours. */
  private static void recolour(JFreeChart chart) {
    for (XYItemRenderer renderer : chart.getXYPlot().getRenderers().values()) {
      IntStream.range(0, chart.getXYPlot().getSeriesCount())
          .forEach(series -> renderer.setSeriesPaint(series, Theme.series(series)));
    }
  }

  private void say(String message) {
    shown = Optional.empty();
    canvas.setMessage(message);
    raise(canvas, "");
  }

  private void raise(Control control, String words) {
    working = false;
    stack.topControl = control;
    Widgets.say(note, words);
    layout(true, true);
  }

  /** In the table by instance, a cell opens the plan of its first seed. */
  private void openPlan(int row, int column) {
    shown
        .filter(answer -> answer.request().exhibit().title().equals(Analysis.INSTANCES.title()))
        .ifPresent(
            answer ->
                answer.comparison().rows().get(row).cells().stream()
                    .skip(column - InstanceTable.LABELS)
                    .findFirst()
                    .ifPresent(
                        cell -> RunsPage.open(answer.request().results(), cell.trials().get(0))));
  }

  private void offerExports() {
    Exports exports =
        new Exports(session.results().orElseThrow(), Measure.values()[measure.getSelectionIndex()]);
    Optional<Answer> charted =
        shown.filter(answer -> answer.diagram().flatMap(Diagram::chart).isPresent());
    Menus.dropDown(
        export,
        List.of(
            Menus.item("Report as HTML…", true, () -> exports.report(StudyReport.HTML)),
            Menus.item("Runs and Tables as XLSX…", true, () -> exports.report(StudyReport.XLSX)),
            Menus.item("Runs as CSV…", true, () -> exports.report(StudyReport.CSV)),
            Menus.item("Tables as LaTeX…", true, () -> exports.report(StudyReport.TEX)),
            // Drawn anew, since the one on the screen has the theme's colours.
            Menus.item(
                "This Chart as SVG…",
                charted.isPresent(),
                () ->
                    exports.chart(
                        () -> charted.orElseThrow().request().answer().diagram().orElseThrow())),
            Menus.item("All Charts as SVG…", true, exports::charts)));
  }
}
