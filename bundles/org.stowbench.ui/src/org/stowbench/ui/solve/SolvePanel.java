package org.stowbench.ui.solve;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorPart;
import org.stowbench.core.InputException;
import org.stowbench.core.PluginException;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.model.Value;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Solver;
import org.stowbench.platform.Installation;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Icons;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Latest;
import org.stowbench.ui.Plugins;
import org.stowbench.ui.Theme;
import org.stowbench.ui.widgets.ParameterForm;
import org.stowbench.ui.widgets.Scroller;
import org.stowbench.ui.widgets.Widgets;

/** The choice of solver, time and parameters, the buttons, and how the run goes. */
final class SolvePanel {
  private final Scroller scroller;
  private final Combo solverList;
  private final ParameterForm time;
  private final Button solve;
  private final Button stop;
  private final Label obstacle;
  private final Button more;
  private final Composite details;
  private final Label help;
  private final ParameterForm parameters;
  private final ParameterForm search;
  private final RunDisplay display;
  private final Latest asking;
  private final Map<String, Map<String, Value>> parametersBySolver = new HashMap<>();
  private List<Extension<Solver>> solvers = List.of();
  private Optional<IEditorPart> editor = Optional.empty();
  private String refusal = "";

  SolvePanel(Composite parent) {
    scroller = new Scroller(parent);
    Composite content = scroller.content();
    GridLayoutFactory.fillDefaults().margins(10, 8).spacing(0, 6).applyTo(content);
    Composite first = Widgets.row(content, 2);
    Widgets.label(first, "Solver");
    solverList = Widgets.combo(first, "solve.solver", List.of());
    time = Widgets.stretch(new ParameterForm(content).compact());
    more = Theme.leaveToSystem(new Button(content, SWT.CHECK));
    more.setText("Show parameters");
    details = Widgets.row(content, 1);
    help = Theme.mute(Widgets.paragraph(details, ""));
    parameters = Ids.set(Widgets.stretch(new ParameterForm(details).compact()), "solve.parameters");
    search = Widgets.stretch(new ParameterForm(details).compact());
    Composite buttons = Widgets.row(content, 2);
    solve = Widgets.stretch(Widgets.button(buttons, "Solve", this::start));
    stop = Widgets.button(buttons, "Stop", this::stop);
    obstacle = Theme.tint(Ids.set(Widgets.paragraph(content, ""), "solve.obstacle"), Theme::error);
    display = new RunDisplay(content);
    asking = new Latest(content);
    connect();
  }

  private void connect() {
    Ids.set(solve, "solve.start").setImage(Icons.get("solve"));
    Ids.set(stop, "solve.stop").setImage(Icons.get("stop"));
    stop.setToolTipText("End the run and keep its best plan");
    Ids.set(time, "solve.time").show(List.of(SolveChoice.TIME), Solves.choice().limits());
    search.show(SolveChoice.SEARCH, Solves.choice().limits());
    parametersBySolver.put(Solves.choice().solver(), Solves.choice().parameters());
    Widgets.show(details, false);
    more.addListener(
        SWT.Selection,
        event -> {
          Widgets.show(details, more.getSelection());
          scroller.reflow();
        });
    solverList.addListener(SWT.Selection, event -> showSolver());
    Stream.of(time, parameters, search).forEach(form -> form.onChange(this::chosen));
    Runnable leave = Solves.listen(this::update);
    scroller.addListener(SWT.Dispose, event -> leave.run());
    Plugins.onChange(scroller, this::listSolvers);
    listSolvers();
  }

  void serve(Optional<IEditorPart> active) {
    Optional<IEditorPart> next = active.filter(Solvable.class::isInstance);
    if (!next.equals(editor)) {
      refusal = "";
    }
    editor = next;
    ask();
  }

  void setFocus() {
    solverList.setFocus();
  }

  private void start() {
    editor.ifPresent(Solves::start);
  }

  private void stop() {
    editor.ifPresent(Solves::stop);
  }

  private void listSolvers() {
    solvers =
        Installation.catalog().all(Solver.POINT).stream()
            .sorted(Comparator.comparing(solver -> !solver.id().equals(SolveChoice.DEFAULT_SOLVER)))
            .toList();
    solverList.setItems(solvers.stream().map(Extension::name).toArray(String[]::new));
    solverList.select(
        Math.max(
            0, solvers.stream().map(Extension::id).toList().indexOf(Solves.choice().solver())));
    showSolver();
  }

  private Optional<Extension<Solver>> solver() {
    int index = solverList.getSelectionIndex();
    return index < 0 ? Optional.empty() : Optional.of(solvers.get(index));
  }

  private void showSolver() {
    solver()
        .ifPresent(
            solver -> {
              Widgets.say(help, solver.help());
              solverList.setToolTipText(Dialogs.literal(solver.help()));
              parameters.show(
                  solver.parameters(), parametersBySolver.getOrDefault(solver.id(), Map.of()));
              Widgets.show(parameters, !solver.parameters().isEmpty());
            });
    if (parameters.fault().isPresent()) {
      more.setSelection(true);
      Widgets.show(details, true);
    }
    refusal = "";
    chosen();
  }

  private void chosen() {
    Map<String, Value> limits = new HashMap<>(time.values());
    limits.putAll(search.values());
    String id = solver().map(Extension::id).orElse(SolveChoice.DEFAULT_SOLVER);
    parametersBySolver.put(id, parameters.values());
    Solves.choose(new SolveChoice(id, parameters.values(), limits));
    scroller.reflow();
    ask();
  }

  private boolean hasFault() {
    return Stream.of(time, parameters, search).anyMatch(form -> form.fault().isPresent());
  }

  /** Finds out whether the solver takes the problem. A plug-in may be slow to answer. */
  private void ask() {
    asking.cancel();
    if (editor.isEmpty() || hasFault() || Solves.isRunning(editor.get())) {
      refuse("");
      return;
    }
    try {
      Problem problem = ((Solvable) editor.get()).problem();
      SolveChoice choice = Solves.choice();
      asking.run(
          () -> choice.prepare(problem).declined(),
          reason -> refuse(reason.map(why -> "This solver declines: " + why).orElse("")),
          fault -> refuse(Dialogs.message(fault)));
      update();
    } catch (InputException | PluginException fault) {
      refuse(Dialogs.message(fault));
    }
  }

  private void refuse(String reason) {
    refusal = reason;
    update();
  }

  private void update() {
    Optional<SolveRun> run = editor.flatMap(Solves::latest);
    boolean running = run.filter(SolveRun::isRunning).isPresent();
    solve.setText(editor.map(part -> ((Solvable) part).solveLabel()).orElse("Solve"));
    solve.setEnabled(editor.isPresent() && !running && refusal.isEmpty() && !hasFault());
    stop.setEnabled(running);
    List<Object> before = List.of(obstacle.getText(), display.layout());
    Widgets.say(obstacle, refusal);
    display.show(
        run,
        editor.isPresent()
            ? "The best plan's value and its bound appear here."
            : "Open an instance to solve it.");
    if (!before.equals(List.of(obstacle.getText(), display.layout()))) {
      scroller.reflow();
    }
  }
}
