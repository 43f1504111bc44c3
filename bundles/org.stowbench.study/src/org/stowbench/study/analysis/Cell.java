package org.stowbench.study.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.stowbench.study.results.Design;
import org.stowbench.study.results.Measure;
import org.stowbench.study.results.Result;
import org.stowbench.study.results.Results;
import org.stowbench.study.results.Status;

/**
 * The runs of one solver on one case, summarised over their seeds.
 *
 * @param value the mean of the measure over the runs with a plan; 0 if there are none
 * @param planless how many runs have no plan
 * @param partial how many have a partial one
 * @param volume the mean placed volume
 */
public record Cell(
    List<Design.Trial> trials,
    List<Result> runs,
    double value,
    int planless,
    int partial,
    double volume) {
  /** Means that differ by less than this share differ only by rounding. */
  private static final double SAME = 1e-12;

  static Cell of(Results results, List<Design.Trial> trials, Measure measure) {
    List<Result> runs = new ArrayList<>(trials.size());
    double values = 0;
    double volumes = 0;
    int plans = 0;
    int partial = 0;
    for (Design.Trial trial : trials) {
      Result run = results.of(trial);
      runs.add(run);
      if (run.measures().isPresent()) {
        plans++;
        partial += run.status().isComplete() ? 0 : 1;
        values += measure.of(run).orElseThrow();
        volumes += run.measures().get().volume();
      }
    }
    return new Cell(
        trials,
        runs,
        values / Math.max(1, plans),
        runs.size() - plans,
        partial,
        volumes / Math.max(1, plans));
  }

  /** Whether every seed gave a plan that places all it had to. Only such a cell's value counts. */
  public boolean isComplete() {
    return planless == 0 && partial == 0;
  }

  public boolean isPending() {
    return planless > 0 && runs.stream().anyMatch(run -> run.status() == Status.PENDING);
  }

  public boolean hasPlan() {
    return planless < runs.size();
  }

  /** The statuses of the runs that are not complete. */
  public Stream<Status> flaws() {
    return runs.stream().map(Result::status).filter(status -> !status.isComplete());
  }

  /**
   * Orders cells by how much of the job they did, whatever their values: fewer runs without a plan,
   * then fewer partial plans, then more volume in those. Negative if this one did more.
   */
  int compareCompleteness(Cell other) {
    if (planless != other.planless || partial != other.partial) {
      return planless != other.planless ? planless - other.planless : partial - other.partial;
    }
    return partial == 0 ? 0 : compare(other.volume, volume);
  }

  static int compare(double value, double other) {
    return Math.abs(value - other) <= SAME * Math.max(Math.abs(value), Math.abs(other))
        ? 0
        : Double.compare(value, other);
  }
}
