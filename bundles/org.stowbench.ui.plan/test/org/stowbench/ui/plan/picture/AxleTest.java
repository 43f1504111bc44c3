package org.stowbench.ui.plan.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Problem;

class AxleTest {
  private static List<Axle> underACrateAt(long x) {
    RuleSpec rule =
        RuleSpec.of("axle-load")
            .with("front.x", Value.of(0))
            .with("front.max", Value.of(60))
            .with("rear.x", Value.of(100))
            .with("rear.max", Value.of(500));
    Instance instance =
        Instance.of(
                Objective.MIN_COST,
                List.of(Bin.builder("van", Vector.of(200, 80, 80)).build()),
                List.of(
                    Item.builder("crate", Vector.of(20, 20, 20))
                        .weight(BigDecimal.valueOf(100))
                        .build()))
            .withRules(List.of(rule));
    Problem problem = Problem.of(instance, Catalog.fromClassPath());
    Placement crate = new Placement("crate", Vector.of(x, 0, 0), Pose.UNTURNED);
    return Axle.of(problem, problem.load(new PackedBin("van", List.of(), List.of(crate))));
  }

  @Test
  void axlesStandWhereTheRulePutsThem() {
    assertThat(underACrateAt(40)).extracting(Axle::x).containsExactly(0.0, 100.0);
    assertThat(underACrateAt(40)).noneMatch(Axle::overloaded);
  }

  @Test
  void anAxleThatCarriesTooMuchOrLiftsIsMarked() {
    assertThat(underACrateAt(0)).extracting(Axle::overloaded).containsExactly(true, false);
    assertThat(underACrateAt(150)).extracting(Axle::overloaded).containsExactly(true, false);
  }
}
