package org.stowbench.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Scanner;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.extension.Parameter;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Run;
import org.stowbench.core.solve.Solver;

/** A solver that puts each copy into a bin of its own, after misbehaving as it is told to. */
public final class Antic implements Solver {
  static final String PLUGIN =
      """
      <plugin><extension point="org.stowbench.core.solvers">
        <solver id="antic" class="org.stowbench.study.Antic"><parameter name="act" type="text" default="behave"/></solver>
      </extension></plugin>
      """;

  private static final List<byte[]> LEAK = new ArrayList<>();

  /** This catalog, with the solver as {@link #PLUGIN} declares it. */
  static Catalog addedTo(Catalog catalog) {
    Parameter act =
        new Parameter(
            "act",
            "act",
            "",
            Parameter.Type.TEXT,
            false,
            Optional.of(Value.of("behave")),
            Optional.empty(),
            Optional.empty(),
            List.of(),
            OptionalInt.empty());
    return catalog.with(
        Solver.POINT, new Extension<Solver>("antic", "Antic", "", "", List.of(act), Antic::new));
  }

  @Override
  public Optional<String> declines(Problem problem, Settings settings) {
    return Optional.of("it is not in the mood")
        .filter(reason -> settings.text("act").equals("decline"));
  }

  @Override
  public void solve(Problem problem, Settings settings, Run run) {
    String act = settings.text("act");
    run.note("pid", String.valueOf(ProcessHandle.current().pid()));
    switch (act) {
      case "throw" -> throw new IllegalStateException("out of ideas");
      case "crash" -> {
        System.out.println("famous last words");
        Runtime.getRuntime().halt(9);
      }
      case "hang" -> Stream.generate(() -> 0).forEach(never -> LockSupport.park());
      case "overrun" -> {
        run.spend(Long.MAX_VALUE / 2);
        Stream.generate(() -> 0).forEach(never -> LockSupport.parkNanos(1_000_000));
      }
      case "spin" ->
          new Thread(() -> Stream.generate(() -> 0).forEach(never -> Thread.onSpinWait())).start();
      case "leak" -> IntStream.range(0, 70).forEach(megabyte -> LEAK.add(new byte[1 << 20]));
      case "babble" ->
          System.out.print(
              "DONE\nREADY\n\u0000" + "x".repeat(200_000) + new Scanner(System.in).hasNext());
      default -> run.note("act", act);
    }
    List<PackedBin> bins = new ArrayList<>();
    for (Item item : problem.instance().items()) {
      Placement placement =
          new Placement(
              item.id(), act.equals("cheat") ? Vector.of(99, 0, 0) : Vector.ZERO, Pose.UNTURNED);
      bins.addAll(
          Collections.nCopies(
              item.quantity(),
              new PackedBin(problem.instance().bins().get(0).id(), List.of(), List.of(placement))));
    }
    run.offer(bins.subList(0, 1));
    if (!act.equals("give up")) {
      run.offer(bins);
    }
  }
}
