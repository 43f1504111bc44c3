package org.stowbench.solver.sections;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.rule.ActiveRule;
import org.stowbench.core.rule.Hint;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Run;
import org.stowbench.core.solve.Solver;
import org.stowbench.solver.mip.subproblem.Budget;
import org.stowbench.solver.mip.subproblem.Stepping;
import org.stowbench.solver.mip.subproblem.Stepwise;

/** Cuts each order into sections by the reduced model, and stacks the sections onto pallets. */
public final class SectionsSolver implements Solver {
  private static final double CUTTING_SHARE = 0.85;
  private static final double STACKING_SHARE = 0.6;

  @Override
  public Optional<String> declines(Problem problem, Settings settings) {
    Instance instance = problem.instance();
    if (instance.objective() != Objective.MIN_COST) {
      return Optional.of("it solves min-cost, not " + instance.objective().id());
    }
    List<Bin> pallets = pallets(problem);
    if (pallets.size() != 1) {
      return Optional.of(
          "it needs one type of pallet in stock, and the instance has " + pallets.size());
    }
    Bin pallet = pallets.get(0);
    for (ActiveRule active : problem.rules(pallet)) {
      if (active.rule().isCurable()) {
        return Optional.of(
            "its sections are packed with no regard to the whole load, so it cannot keep the rule "
                + active.id());
      }
      if (active.rule().hints().stream()
          .anyMatch(
              hint -> hint instanceof Hint.Shelving shelving && shelving.heights().isPresent())) {
        return Optional.of(
            "its sections set their own heights, so it cannot keep the rule "
                + active.id()
                + " with fixed heights");
      }
    }
    return Stepwise.refusal(problem);
  }

  private static List<Bin> pallets(Problem problem) {
    return problem.instance().bins().stream()
        .filter(bin -> problem.instance().stock(bin) > 0)
        .toList();
  }

  @Override
  public void solve(Problem problem, Settings settings, Run run) {
    Bin pallet = pallets(problem).get(0);
    Stepping stepping = new Stepping(settings, run);
    Cutter cutter =
        new Cutter(
            problem,
            pallet,
            stepping,
            settings.text("selection").equals("height"),
            plasticity(problem, pallet, settings));
    Pallets pallets = new Pallets(problem, pallet, stepping);
    List<List<Item>> orders = orders(problem, pallet);
    int left = orders.stream().mapToInt(List::size).sum();
    List<Section> all = new ArrayList<>();
    for (List<Item> order : orders) {
      Budget share = stepping.budget().share(order.size() / (double) left);
      left -= order.size();
      List<Section> sections =
          cutter.cut(
              order,
              share.share(CUTTING_SHARE),
              made -> {
                if (!run.isOver()) {
                  run.offer(pallets.preview(made));
                }
              });
      pallets.stack(sections, share.share(STACKING_SHARE));
      all.addAll(sections);
    }
    int moved = pallets.refused().size();
    run.offer(pallets.finish());
    stepping.report();
    BigDecimal height = all.stream().map(Section::height).reduce(BigDecimal.ZERO, BigDecimal::add);
    run.note(
        "Sections",
        all.size() + ", together " + problem.instance().units().lengthText(height) + " high");
    if (moved > 0) {
      run.note(
          "Moved",
          moved
              + " boxes that the rules or the stock refused in their sections were placed one by one");
    }
  }

  /** Between sheets, a load may exceed its tallest box by no more than the rule's slack. */
  private static BigDecimal plasticity(Problem problem, Bin pallet, Settings settings) {
    Optional<BigDecimal> slack = problem.shelving(pallet).map(Hint.Shelving::slack);
    BigDecimal wished =
        settings.has("plasticity") ? settings.decimal("plasticity") : slack.orElse(BigDecimal.ZERO);
    return wished.min(slack.orElse(wished));
  }

  /** Boxes that a rule keeps apart belong to different orders. */
  private static List<List<Item>> orders(Problem problem, Bin pallet) {
    List<Hint.Apart> aparts = problem.hints(pallet, Hint.Apart.class);
    Map<List<Optional<String>>, List<Item>> orders = new LinkedHashMap<>();
    for (Item copy : Stepwise.copies(problem)) {
      orders
          .computeIfAbsent(
              aparts.stream().map(apart -> apart.key().apply(copy)).toList(),
              unseen -> new ArrayList<>())
          .add(copy);
    }
    return List.copyOf(orders.values());
  }
}
