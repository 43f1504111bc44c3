package org.stowbench.benchmark;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.Vector;
import org.stowbench.core.solve.Limits;
import org.stowbench.study.results.Design;
import org.stowbench.study.results.Measures;
import org.stowbench.study.results.Result;
import org.stowbench.study.results.Status;

/** A recorded run with invented figures. */
final class MadeUp {
  private final String name;
  private final Map<String, Double> references = new HashMap<>();
  private final List<Item> items = new ArrayList<>();
  private final List<PackedBin> packed = new ArrayList<>();
  private String group = "class";
  private String variant = "as given";
  private String solver = "auto";
  private Status status = Status.FEASIBLE;
  private Objective kind = Objective.MIN_COST;
  private int threads = 1;
  private long objective;
  private long bound;
  private double share;
  private double seconds = 1;

  private MadeUp(String name) {
    this.name = name;
  }

  static MadeUp run(String name) {
    return new MadeUp(name);
  }

  static Evidence whole(Path data, MadeUp... made) {
    List<Run> runs = Stream.of(made).map(MadeUp::build).toList();
    return new Evidence(runs, new Evidence(runs, 0, Map.of(), data).size(), Map.of(), data);
  }

  static Evidence whole(MadeUp... made) {
    return whole(Path.of(""), made);
  }

  static Evidence sample(MadeUp... made) {
    return new Evidence(whole(made).runs(), 100, Map.of(), Path.of(""));
  }

  MadeUp in(String changed) {
    group = changed;
    return this;
  }

  MadeUp under(String changed) {
    variant = changed;
    return this;
  }

  MadeUp by(String changed) {
    solver = changed;
    return this;
  }

  MadeUp ending(Status changed) {
    status = changed;
    return this;
  }

  MadeUp threads(int changed) {
    threads = changed;
    return this;
  }

  MadeUp bins(int count) {
    objective = count;
    return this;
  }

  MadeUp profit(long value) {
    kind = Objective.MAX_VALUE;
    objective = value;
    return this;
  }

  MadeUp bound(long changed) {
    bound = changed;
    return this;
  }

  /** It serves as the cage ratio and the placed volume too. */
  MadeUp fill(double percent) {
    share = percent / 100;
    return this;
  }

  /** It serves as the time to the first plan too. */
  MadeUp seconds(double changed) {
    seconds = changed;
    return this;
  }

  MadeUp beside(String source, double value) {
    references.put(source, value);
    return this;
  }

  /** Adds a bin of that type, with one item of that order. */
  MadeUp packs(String type, String order) {
    Item item = Item.builder("item " + items.size(), Vector.of(1, 1, 1)).group(order).build();
    items.add(item);
    packed.add(
        new PackedBin(
            type, List.of(), List.of(new Placement(item.id(), Vector.of(0, 0, 0), Pose.UNTURNED))));
    return bins(packed.size());
  }

  Run build() {
    BigDecimal value = BigDecimal.valueOf(objective);
    Optional<BigDecimal> proved = Optional.of(BigDecimal.valueOf(bound));
    Optional<Measures> measures =
        Optional.of(
                new Measures(value, proved, (int) objective, share, share, 0, share, seconds, 0))
            .filter(plan -> status.isComplete() || status == Status.PARTIAL);
    Limits limits = Limits.ofTime(Duration.ofSeconds(1)).withThreads(threads);
    return new Run(
        new Design.Case(name, group, variant, "", kind, Map.of()),
        new Design.Entrant(solver, solver, Map.of(), limits),
        new Result("", status, "", seconds, measures, "", List.of()),
        references,
        Instance.of(kind, List.of(Bin.builder("bin", Vector.of(1, 1, 1)).build()), items),
        () ->
            new Plan(
                Plan.Status.FEASIBLE,
                value,
                proved,
                Optional.empty(),
                Optional.empty(),
                packed,
                List.of()));
  }
}
