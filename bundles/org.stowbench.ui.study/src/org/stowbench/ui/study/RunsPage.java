package org.stowbench.ui.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.stowbench.core.Decimals;
import org.stowbench.core.model.Objective;
import org.stowbench.study.analysis.Numbers;
import org.stowbench.study.analysis.Table.Entry;
import org.stowbench.study.analysis.Table.Mark;
import org.stowbench.study.results.Design;
import org.stowbench.study.results.Measures;
import org.stowbench.study.results.Result;
import org.stowbench.study.results.Results;
import org.stowbench.study.results.Status;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Editors;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Theme;
import org.stowbench.ui.Words;
import org.stowbench.ui.widgets.Widgets;

/** The live grid: a row for each case and seed, a column for each solver, a cell for each run. */
final class RunsPage extends Composite {
  private static final String HINT =
      "Click a run for its details, and double-click it to open its plan.";
  private static final int CELL_WIDTH = 130;

  /** A column that says which case and seed a row is. */
  private record Heading(String title, Function<Design.Trial, String> text) {}

  private final Session session;
  private final Sheet sheet;
  private final Label details;
  private List<Heading> headings = List.of();

  RunsPage(Composite parent, Session session) {
    super(parent, SWT.NONE);
    this.session = session;
    GridLayoutFactory.fillDefaults().margins(10, 8).applyTo(this);
    sheet = new Sheet(this, "study.grid");
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sheet.control());
    details = Ids.set(Theme.mute(Widgets.paragraph(this, HINT)), "study.details");
    sheet.onCell(
        () -> headings.size(),
        (row, column) ->
            session
                .results()
                .ifPresent(
                    results ->
                        Widgets.say(
                            details,
                            describe(results, trial(results, row, column - headings.size())))),
        (row, column) ->
            session
                .results()
                .ifPresent(
                    results -> open(results, trial(results, row, column - headings.size()))));
    session.onChange(this::refresh);
  }

  /** Opens the run's plan, which the plan editor verifies once more, or says why there is none. */
  static void open(Results results, Design.Trial trial) {
    Result result = results.of(trial);
    if (result.measures().isPresent()) {
      Editors.open(results.folder().planFile(trial.key()));
    } else if (result.status() != Status.PENDING) {
      MessageDialog.openInformation(
          Dialogs.shell(), "No Plan", Dialogs.literal(describe(results, trial)));
    }
  }

  private static Design.Trial trial(Results results, int row, int entrant) {
    int seeds = results.design().seeds().size();
    return results.trials(row / seeds, entrant).get(row % seeds);
  }

  private void refresh() {
    if (session.results().isEmpty()) {
      sheet.show(List.of(), 0, 0, row -> List.of(), 0);
      return;
    }
    Results results = session.results().orElseThrow();
    Design design = results.design();
    List<Heading> shown =
        new ArrayList<>(List.of(new Heading("Instance", trial -> trial.subject().instance())));
    if (design.variants().size() > 1) {
      shown.add(new Heading("Variant", trial -> trial.subject().variant()));
    }
    if (design.seeds().size() > 1) {
      shown.add(new Heading("Seed", trial -> String.valueOf(trial.seed())));
    }
    headings = shown;
    sheet.show(
        Stream.concat(
                shown.stream().map(Heading::title),
                design.entrants().stream().map(Design.Entrant::name))
            .toList(),
        shown.size(),
        design.cases().size() * design.seeds().size(),
        row -> row(results, row),
        CELL_WIDTH);
  }

  private List<Entry> row(Results results, int row) {
    List<Design.Trial> trials =
        IntStream.range(0, results.design().entrants().size())
            .mapToObj(entrant -> trial(results, row, entrant))
            .toList();
    Objective objective = trials.get(0).subject().objective();
    Optional<BigDecimal> best =
        trials.stream()
            .map(results::of)
            .filter(result -> result.status().isComplete())
            .map(result -> result.measures().orElseThrow().objective())
            .reduce((one, other) -> objective.prefers(other, one) ? other : one)
            .filter(
                any ->
                    trials.size() > 1
                        && trials.stream().allMatch(trial -> results.has(trial.key())));
    return Stream.concat(
            headings.stream().map(heading -> Entry.of(heading.text().apply(trials.get(0)))),
            trials.stream().map(trial -> entry(results.of(trial), best)))
        .toList();
  }

  private Entry entry(Result result, Optional<BigDecimal> best) {
    Status status = result.status();
    if (status == Status.PENDING) {
      boolean running =
          session.execution().filter(execution -> execution.isRunning(result.key())).isPresent();
      return new Entry(
          running ? "running…" : "pending", Optional.empty(), running ? Mark.PLAIN : Mark.ASIDE);
    }
    Optional<BigDecimal> objective = result.measures().map(Measures::objective);
    String text =
        objective
            .map(
                value ->
                    Decimals.brief(value)
                        + (status == Status.FEASIBLE ? "" : " (" + status.id() + ")"))
            .orElse(status.id());
    return new Entry(
        text,
        Optional.empty(),
        !status.isComplete() ? Mark.FLAWED : objective.equals(best) ? Mark.BEST : Mark.PLAIN);
  }

  private static String describe(Results results, Design.Trial trial) {
    Result result = results.of(trial);
    return trial.entrant().name()
        + " on "
        + trial.subject().instance()
        + ", seed "
        + trial.seed()
        + ": "
        + result.status().id()
        + result
            .measures()
            .map(
                plan ->
                    ", objective "
                        + Decimals.brief(plan.objective())
                        + plan.bound().map(bound -> ", bound " + Decimals.brief(bound)).orElse("")
                        + ", "
                        + Words.count(plan.bins(), "bin")
                        + " filled to "
                        + Numbers.fixed(100 * plan.fill(), 1)
                        + "%"
                        + (plan.unplaced() > 0
                            ? ", " + Words.number(plan.unplaced()) + " left out"
                            : "")
                        + ", in "
                        + Numbers.fixed(result.seconds(), 2)
                        + " s.")
            .orElse(". " + Dialogs.sentence(result.message()));
  }
}
