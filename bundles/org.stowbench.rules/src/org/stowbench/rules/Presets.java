package org.stowbench.rules;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.stowbench.core.Decimals;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Value;
import org.stowbench.core.rule.Preset;

/** The published problems. Each nested class is one preset. */
public final class Presets {
  private static final RuleSpec FREE_SHELVES = RuleSpec.of("shelves");
  private static final RuleSpec BALANCE_BOX = RuleSpec.of("balance-box");
  private static final RuleSpec PYRAMID = RuleSpec.of("balance-pyramid");

  private Presets() {}

  private static Instance pose(
      Instance instance, Objective objective, Rotation rotation, RuleSpec... rules) {
    return instance.withObjective(objective).withRotation(rotation).withRules(List.of(rules));
  }

  private static RuleSpec corners(int count) {
    return RuleSpec.of("support").with("corners", Value.of(count));
  }

  /**
   * Deplano's base problem, on the grid of the greatest common divisor of all lengths and widths.
   */
  private static Instance deplano(Instance instance, RuleSpec... more) {
    List<BigDecimal> sides =
        instance.items().stream()
            .flatMap(item -> Stream.of(item.size().x(), item.size().y()))
            .toList();
    int decimals = sides.stream().mapToInt(BigDecimal::scale).max().orElse(0);
    BigInteger divisor =
        sides.stream()
            .map(side -> side.setScale(decimals).unscaledValue())
            .reduce(BigInteger::gcd)
            .orElse(BigInteger.ONE);
    RuleSpec grid = RuleSpec.of("grid").with("step", Value.of(new BigDecimal(divisor, decimals)));
    return pose(
        instance,
        Objective.MIN_WASTE,
        Rotation.UPRIGHT,
        Stream.concat(Stream.of(corners(2), grid), Stream.of(more)).toArray(RuleSpec[]::new));
  }

  private static RuleSpec[] shelvesAtHalfHeight(List<Bin> bins) {
    return bins.stream()
        .map(
            bin -> {
              RuleSpec shelf =
                  FREE_SHELVES.with(
                      "heights", Value.ofNumbers(List.of(Decimals.half(bin.size().z()))));
              return bins.size() == 1 ? shelf : shelf.onlyFor(List.of(bin.id()));
            })
        .toArray(RuleSpec[]::new);
  }

  /** Chen. */
  public static final class Chen implements Preset {
    @Override
    public Instance apply(Instance instance) {
      return pose(instance, Objective.MIN_COST, Rotation.ANY);
    }
  }

  /** Kho, model 1. */
  public static final class Kho1 implements Preset {
    @Override
    public Instance apply(Instance instance) {
      return pose(instance, Objective.MIN_COST, Rotation.NONE, FREE_SHELVES);
    }
  }

  /** Kho, model 2. */
  public static final class Kho2 implements Preset {
    @Override
    public Instance apply(Instance instance) {
      return pose(instance, Objective.MIN_COST, Rotation.UPRIGHT, FREE_SHELVES);
    }
  }

  /** Kho, model 3. */
  public static final class Kho3 implements Preset {
    @Override
    public Instance apply(Instance instance) {
      return pose(instance, Objective.MIN_COST, Rotation.ANY, FREE_SHELVES);
    }
  }

  /** Kho, model 4. */
  public static final class Kho4 implements Preset {
    @Override
    public Instance apply(Instance instance) {
      return pose(instance, Objective.MIN_COST, Rotation.ANY, shelvesAtHalfHeight(instance.bins()));
    }
  }

  /** Paquay. */
  public static final class Paquay implements Preset {
    @Override
    public Instance apply(Instance instance) {
      return pose(instance, Objective.MIN_COST, Rotation.UPRIGHT, corners(3), BALANCE_BOX);
    }
  }

  /** Deplano, V0. */
  public static final class DeplanoV0 implements Preset {
    @Override
    public Instance apply(Instance instance) {
      return deplano(instance);
    }
  }

  /** Deplano, V1. */
  public static final class DeplanoV1 implements Preset {
    @Override
    public Instance apply(Instance instance) {
      return deplano(instance, PYRAMID);
    }
  }

  /** Deplano, V2. */
  public static final class DeplanoV2 implements Preset {
    @Override
    public Instance apply(Instance instance) {
      return deplano(
          instance, PYRAMID, RuleSpec.of("load-bearing").with("model", Value.of("column")));
    }
  }

  /** Baldi. */
  public static final class Baldi implements Preset {
    @Override
    public Instance apply(Instance instance) {
      return pose(instance, Objective.MAX_VALUE, Rotation.ANY, BALANCE_BOX);
    }
  }

  /** Yan. */
  public static final class Yan implements Preset {
    @Override
    public Instance apply(Instance instance) {
      return pose(instance, Objective.MIN_HEIGHT, Rotation.NONE);
    }
  }
}
