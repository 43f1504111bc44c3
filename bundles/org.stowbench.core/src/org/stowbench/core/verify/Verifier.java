package org.stowbench.core.verify;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.stowbench.core.Decimals;
import org.stowbench.core.PluginException;
import org.stowbench.core.internal.UnknownNames;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.ActiveRule;
import org.stowbench.core.rule.Box;
import org.stowbench.core.rule.Load;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.rule.Violation;

/** Judges plans against one problem. It shares nothing with the solvers' own bookkeeping. */
public final class Verifier {
  private final Problem problem;

  public Verifier(Problem problem) {
    this.problem = problem;
  }

  /**
   * Checks every bin, and then the plan's counts and claims.
   *
   * @throws PluginException if a rule fails
   */
  public Verdict verify(Plan plan) {
    return verify(plan, new HashSet<>());
  }

  /**
   * As {@link #verify(Plan)}, but without checking again the bins that an earlier verdict has
   * passed. One on another instance, or from another catalog, saves nothing.
   */
  public Verdict verify(Plan plan, Verdict earlier) {
    boolean sameRules =
        earlier.problem().instance().equals(problem.instance())
            && earlier.problem().catalog().equals(problem.catalog());
    return verify(plan, sameRules ? earlier.soundBins() : new HashSet<>());
  }

  /** Skips the bins that have passed, and adds to them those that pass now. */
  private Verdict verify(Plan plan, Set<PackedBin> passed) {
    List<Finding> findings = new ArrayList<>(UnknownNames.inBins(problem, plan.bins()));
    Set<Integer> unreadable =
        findings.stream().map(finding -> finding.bin().orElseThrow()).collect(Collectors.toSet());
    findings.addAll(UnknownNames.inUnplaced(problem, plan.unplaced()));
    boolean allKnown = findings.isEmpty();
    for (int index = 0; index < plan.bins().size(); index++) {
      PackedBin packed = plan.bins().get(index);
      if (!unreadable.contains(index) && !passed.contains(packed)) {
        List<Finding> found = check(problem.load(packed), index);
        findings.addAll(found);
        if (found.isEmpty()) {
          passed.add(packed);
        }
      }
    }
    if (allKnown) {
      findings.addAll(Claims.check(problem, plan));
    }
    return new Verdict(problem, plan, findings, unreadable.isEmpty());
  }

  /**
   * Checks one bin: geometry, weight, order and rules.
   *
   * @param index the bin's place in its plan, from 0, which the findings repeat
   * @throws PluginException if a rule fails
   */
  public List<Finding> check(Load load, int index) {
    List<Finding> findings = new ArrayList<>();
    BiConsumer<String, Violation> report =
        (rule, violation) ->
            findings.add(
                new Finding(
                    OptionalInt.of(index),
                    rule,
                    violation.message(),
                    violation.boxes().stream().map(Box::index).toList()));
    for (Box box : load.boxes()) {
      geometry(load, box).forEach(violation -> report.accept(Finding.GEOMETRY, violation));
      order(load, box).forEach(violation -> report.accept(Finding.ORDER, violation));
    }
    shelves(load).forEach(violation -> report.accept(Finding.GEOMETRY, violation));
    load.bin()
        .maxWeight()
        .filter(most -> load.weight().compareTo(most) > 0)
        .ifPresent(
            most ->
                report.accept(
                    Finding.WEIGHT,
                    Violation.of(
                        "the load weighs "
                            + weightText(load, load.weight())
                            + ", limit "
                            + weightText(load, most))));
    for (ActiveRule rule : problem.rules(load.bin())) {
      rule.check(load).forEach(violation -> report.accept(rule.id(), violation));
    }
    return findings;
  }

  /** Every digit, since a load may be too heavy by its last one. */
  private static String weightText(Load load, BigDecimal weight) {
    return (Decimals.exact(weight) + " " + load.units().weight()).strip();
  }

  private static List<Violation> geometry(Load load, Box box) {
    List<Violation> found = new ArrayList<>();
    Pose pose = box.placement().pose();
    if (!box.item().allows(pose)) {
      String lying =
          pose.orientation().id()
              + (pose.reversed().isEmpty() ? "" : ", reversed " + pose.reversedText());
      String why =
          box.item().rotation().allows(pose)
              ? "which is a mirror image"
              : "but its rotation is " + box.item().rotation();
      found.add(Violation.of(box + " lies as " + lying + ", " + why, box));
    }
    for (Axis axis : Axis.ALL) {
      BigDecimal start = load.bin().overhang().along(axis).negate();
      BigDecimal end = load.bin().size().along(axis).subtract(start);
      if (box.low().along(axis).compareTo(start) < 0 || box.high().along(axis).compareTo(end) > 0) {
        found.add(
            Violation.of(
                box
                    + " is outside the bin: its "
                    + axis.id()
                    + " runs from "
                    + range(box.low().along(axis), box.high().along(axis))
                    + ", the bin's from "
                    + range(start, end),
                box));
      }
    }
    // One overlap condemns a box, and listing every pair in a heap of boxes would never end.
    load.entering(box.low(), box.high()).stream()
        .filter(other -> other.index() < box.index())
        .findFirst()
        .ifPresent(
            other ->
                found.add(
                    Violation.of(
                        box + " overlaps " + other + " by " + common(box, other).sizeText(),
                        box,
                        other)));
    return found;
  }

  private static String range(BigDecimal from, BigDecimal to) {
    return Decimals.exact(from) + " to " + Decimals.exact(to);
  }

  private static Vector common(Box one, Box other) {
    return Vector.of(
        axis ->
            one.high()
                .along(axis)
                .min(other.high().along(axis))
                .subtract(one.low().along(axis).max(other.low().along(axis))));
  }

  private static List<Violation> order(Load load, Box box) {
    return load.contacts(box).stream()
        .flatMap(contact -> contact.support().stream())
        .filter(support -> support.index() > box.index())
        .limit(1)
        .map(
            support ->
                Violation.of(
                    box + " is listed before " + support + ", on which it rests", box, support))
        .toList();
  }

  private List<Violation> shelves(Load load) {
    if (!load.shelves().isEmpty() && problem.shelving(load.bin()).isEmpty()) {
      return List.of(
          Violation.of(
              "the bin has " + load.shelves().size() + " shelves, but no rule gives it any"));
    }
    BigDecimal height = load.bin().size().z();
    return load.shelves().stream()
        .filter(shelf -> shelf.signum() < 0 || shelf.compareTo(height) > 0)
        .map(
            shelf ->
                Violation.of(
                    "the shelf at "
                        + Decimals.exact(shelf)
                        + " is outside the bin, whose z runs from "
                        + range(BigDecimal.ZERO, height)))
        .toList();
  }
}
