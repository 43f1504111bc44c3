package org.stowbench.ui.plan.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stowbench.ui.plan.model.Loads.crate;
import static org.stowbench.ui.plan.model.Loads.instance;
import static org.stowbench.ui.plan.model.Loads.pallet;
import static org.stowbench.ui.plan.model.Loads.revision;
import static org.stowbench.ui.plan.model.Loads.select;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;

class MotionTest {
  private static Motion first(Instance instance, Placement... boxes) {
    return Motion.of(revision(instance, pallet(boxes)), select(0, boxes[0]));
  }

  @Test
  void snapsToWallsAndFacesWithinReachAndOtherwiseToRoundLengths() {
    Motion motion = first(instance(), crate(0, 0, 0), crate(73, 0, 0));
    assertThat(motion.dragged(31.2, 1.4, 3)).isEqualTo(Vector.of(33, 0, 0));
    assertThat(motion.dragged(10.4, 48.3, 3)).isEqualTo(Vector.of(10, 50, 0));
    assertThat(motion.dragged(31.2, 1.4, 0)).isEqualTo(Vector.of(31, 1, 0));
  }

  @Test
  void staysInsideTheWallsAndTheOverhang() {
    assertThat(first(instance(), crate(0, 0, 0)).dragged(500, -500, 3))
        .isEqualTo(Vector.of(80, 0, 0));
    Bin wide = Loads.PALLET.toBuilder().overhang(BigDecimal.TEN, BigDecimal.ONE).build();
    assertThat(first(instance().withBins(List.of(wide)), crate(0, 0, 0)).dragged(500, -500, 3))
        .isEqualTo(Vector.of(90, -1, 0));
  }

  @Test
  void keepsToTheGridEvenAtAWall() {
    Motion motion = first(instance(RuleSpec.of("grid").with("step", Value.of(7))), crate(0, 0, 0));
    assertThat(motion.dragged(500, 12, 3)).isEqualTo(Vector.of(77, 14, 0));
  }

  @Test
  void climbsOntoWhatIsInTheWayAndFallsOffIt() {
    assertThat(first(instance(), crate(0, 0, 0), crate(60, 0, 0)).dragged(59, 0, 3))
        .isEqualTo(Vector.of(60, 0, 20));
    assertThat(first(instance(), crate(0, 0, 20), crate(0, 0, 0)).dragged(50, 0, 3))
        .isEqualTo(Vector.of(50, 0, -20));
  }

  @Test
  void slidesUnderAnOverhangingBox() {
    assertThat(first(instance(), crate(0, 0, 0), crate(60, 0, 20)).dragged(60, 0, 3))
        .isEqualTo(Vector.of(60, 0, 0));
  }

  @Test
  void aNudgeStopsAtTheNextFace() {
    Motion motion = first(instance(), crate(10, 0, 0), crate(51, 0, 0));
    assertThat(motion.nudged(Axis.X, true, false)).isEqualTo(Vector.of(1, 0, 0));
    assertThat(motion.nudged(Axis.X, false, false)).isEqualTo(Vector.of(-2, 0, 0));
    assertThat(motion.nudged(Axis.X, false, true)).isEqualTo(Vector.of(-10, 0, 0));
  }

  @Test
  void restsOnShelvesAndGoesFromOneToTheNext() {
    List<BigDecimal> heights = List.of(BigDecimal.valueOf(30), BigDecimal.valueOf(60));
    Instance shelved = instance(RuleSpec.of("shelves").with("heights", Value.ofNumbers(heights)));
    Placement box = crate(0, 0, 30);
    Motion motion =
        Motion.of(
            revision(shelved, new PackedBin("pallet", heights, List.of(box))), select(0, box));
    assertThat(motion.dragged(50, 0, 0)).isEqualTo(Vector.of(50, 0, 0));
    assertThat(motion.lifted(true)).contains(Vector.of(0, 0, 30));
    assertThat(motion.lifted(false)).contains(Vector.of(0, 0, -30));
    assertThat(first(instance(), crate(0, 0, 0)).lifted(true)).isEmpty();
  }

  @Test
  void aStackMovesAsOne() {
    Revision revision =
        revision(instance(), pallet(crate(0, 0, 0), crate(0, 0, 20), crate(60, 0, 0)));
    assertThat(Motion.of(revision, select(0, crate(0, 0, 0), crate(0, 0, 20))).dragged(60, 0, 3))
        .isEqualTo(Vector.of(60, 0, 20));
  }
}
