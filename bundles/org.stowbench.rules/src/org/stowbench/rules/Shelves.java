package org.stowbench.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.stowbench.core.Decimals;
import org.stowbench.core.InputException;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Units;
import org.stowbench.core.rule.Box;
import org.stowbench.core.rule.Draft;
import org.stowbench.core.rule.Guard;
import org.stowbench.core.rule.Hint;
import org.stowbench.core.rule.Load;
import org.stowbench.core.rule.Rule;
import org.stowbench.core.rule.RuleType;
import org.stowbench.core.rule.Violation;

/** The bin has shelves, at fixed heights or where the solver puts them, and no item crosses one. */
public final class Shelves implements RuleType {
  @Override
  public Rule create(Settings settings, Bin bin) {
    Hint.Shelving shelving =
        new Hint.Shelving(
            settings.has("heights") ? Optional.of(settings.decimals("heights")) : Optional.empty(),
            settings.decimal("thickness"),
            settings.decimal("slack"));
    BigDecimal floor = BigDecimal.ZERO;
    for (BigDecimal height : shelving.heights().orElse(List.of())) {
      String given = "heights has a shelf at " + Decimals.exact(height);
      if (height.compareTo(bin.size().z()) > 0) {
        throw InputException.inField(
            "heights",
            given
                + ", but the bin \""
                + bin.id()
                + "\" is "
                + Decimals.exact(bin.size().z())
                + " high. Lower it, or list the rule's bins.");
      }
      if (height.equals(floor) || height.subtract(shelving.thickness()).compareTo(floor) < 0) {
        throw InputException.inField(
            "heights",
            given
                + ", which with thickness "
                + Decimals.exact(shelving.thickness())
                + " runs into the floor or shelf at "
                + Decimals.exact(floor)
                + ". Raise it, or remove it.");
      }
      floor = height;
    }
    return new Compartments(shelving);
  }

  private record Compartments(Hint.Shelving shelving) implements Rule {
    @Override
    public List<Violation> check(Load load) {
      List<Violation> violations = new ArrayList<>();
      List<BigDecimal> shelves = load.shelves().stream().sorted().toList();
      shelving
          .heights()
          .filter(fixed -> !fixed.equals(shelves))
          .ifPresent(
              fixed ->
                  violations.add(
                      Violation.of(
                          "the plan's shelves are at "
                              + shelves
                              + ", but the bin's are fixed at "
                              + fixed)));
      for (Box box : load.boxes()) {
        shelves.stream()
            .filter(
                shelf ->
                    box.low().z().compareTo(shelf) < 0
                        && box.high().z().compareTo(shelf.subtract(shelving.thickness())) > 0)
            .findFirst()
            .ifPresent(
                shelf ->
                    violations.add(
                        Violation.of(
                            box
                                + " reaches z = "
                                + Decimals.exact(box.high().z())
                                + ", and crosses the shelf at "
                                + Decimals.exact(shelf),
                            box)));
      }
      if (shelving.heights().isEmpty()) {
        load.boxes().stream()
            .collect(Collectors.groupingBy(load::floorOf, TreeMap::new, Collectors.toList()))
            .forEach(
                (floor, boxes) -> tooHigh(load.units(), floor, boxes).ifPresent(violations::add));
      }
      return violations;
    }

    private Optional<Violation> tooHigh(Units units, BigDecimal floor, List<Box> boxes) {
      BigDecimal limit =
          boxes.stream()
              .map(box -> box.extent().z())
              .reduce(BigDecimal.ZERO, BigDecimal::max)
              .add(shelving.slack());
      List<Box> over =
          boxes.stream()
              .filter(box -> box.high().z().subtract(floor).compareTo(limit) > 0)
              .toList();
      return over.stream()
          .max(Comparator.comparing(box -> box.high().z()))
          .map(
              highest ->
                  new Violation(
                      highest
                          + " makes the load over z = "
                          + Decimals.exact(floor)
                          + " "
                          + units.lengthText(highest.high().z().subtract(floor))
                          + " high, limit "
                          + units.lengthText(limit)
                          + " by its tallest item",
                      over));
    }

    /** A draft keeps its boxes clear of the shelves by itself. */
    @Override
    public Optional<Guard> guard(Draft draft) {
      int slack = draft.lattice().steps(shelving.slack());
      return Optional.of(box -> shelving.heights().isPresent() || isLowEnough(draft, box, slack));
    }

    @Override
    public List<Hint> hints() {
      return List.of(shelving);
    }
  }

  /** A new box never lowers its compartment's limit, so only its own top matters. */
  private static boolean isLowEnough(Draft draft, int box, int slack) {
    int floor = draft.floorOf(box);
    int neededHeight = draft.maxZ(box) - floor - slack;
    for (int other = box; other >= 0; other--) {
      if (draft.shape(other).height() >= neededHeight && draft.floorOf(other) == floor) {
        return true;
      }
    }
    return false;
  }
}
