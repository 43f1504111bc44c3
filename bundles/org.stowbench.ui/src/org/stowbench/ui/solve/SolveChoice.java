package org.stowbench.ui.solve;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.stowbench.core.extension.Parameter;
import org.stowbench.core.model.Value;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Limits;
import org.stowbench.core.solve.Solver;
import org.stowbench.core.solve.Solving;
import org.stowbench.platform.Installation;
import org.stowbench.ui.Memory;

/**
 * How the user wants to solve.
 *
 * @param limits the values of {@link #TIME} and {@link #SEARCH}
 */
record SolveChoice(String solver, Map<String, Value> parameters, Map<String, Value> limits) {
  static final String DEFAULT_SOLVER = "auto";
  static final Parameter TIME =
      number(
          "time",
          "Time (seconds)",
          "The run ends sooner if its plan is proved best.",
          Parameter.Type.DECIMAL,
          5,
          "0.1",
          1_000_000);
  static final List<Parameter> SEARCH =
      List.of(
          number(
              "threads",
              "Threads",
              "How many cores the solver may use.",
              Parameter.Type.INTEGER,
              Runtime.getRuntime().availableProcessors(),
              "1",
              1024),
          number(
              "seed",
              "Seed",
              "Another seed gives another search.",
              Parameter.Type.INTEGER,
              1,
              "0",
              Integer.MAX_VALUE));

  private static Parameter number(
      String name,
      String label,
      String help,
      Parameter.Type type,
      long usual,
      String least,
      long most) {
    return new Parameter(
        name,
        label,
        help,
        type,
        false,
        Optional.of(Value.of(usual)),
        Optional.of(new BigDecimal(least)),
        Optional.of(BigDecimal.valueOf(most)),
        List.of(),
        OptionalInt.empty());
  }

  /** The solver and the time of the last run. */
  static SolveChoice remembered() {
    return new SolveChoice(
        Memory.get("solver")
            .filter(id -> Installation.catalog().find(Solver.POINT, id).isPresent())
            .orElse(DEFAULT_SOLVER),
        Map.of(),
        Memory.get("time").map(time -> Map.of("time", Value.of(time))).orElse(Map.of()));
  }

  void remember() {
    Memory.put("solver", solver);
    Memory.put("time", limit(TIME).toPlainString());
  }

  Duration time() {
    return Duration.ofMillis(limit(TIME).movePointRight(3).longValue());
  }

  /** Loads the solver, so it is not for the UI thread. */
  Solving prepare(Problem problem) {
    return new Solving(
        problem,
        solver,
        parameters,
        Limits.ofTime(time())
            .withThreads(limit(SEARCH.get(0)).intValue())
            .withSeed(limit(SEARCH.get(1)).longValue()));
  }

  private BigDecimal limit(Parameter parameter) {
    Value given = limits.getOrDefault(parameter.name(), parameter.defaultValue().orElseThrow());
    return new BigDecimal(parameter.accept(given).text());
  }
}
