package org.stowbench.rules;

import java.math.BigDecimal;
import java.util.Arrays;
import org.stowbench.core.rule.Draft;
import org.stowbench.core.rule.Guard;
import org.stowbench.core.rule.Load;

/** The support rule for the newest box. A new box never takes support from an older one. */
final class SupportGuard implements Guard {
  /** Doubles decide unless a value is this near its limit; then the exact check does. */
  private static final double DOUBT = 1e-9;

  private final Support.Demand demand;
  private final Draft draft;
  private final double minArea;
  private final Patches patches;

  SupportGuard(Support.Demand demand, Draft draft) {
    this.demand = demand;
    this.draft = draft;
    patches = new Patches(draft);
    minArea = demand.minArea().doubleValue();
  }

  @Override
  public boolean admits(int box) {
    patches.findUnder(box);
    if (patches.count() == 0) {
      return false;
    }
    long base = (long) draft.shape(box).length() * draft.shape(box).width();
    long covered = patches.coveredArea();
    return covered == base
        || hasArea(covered, base)
            && corners(box) >= demand.corners()
            && (!demand.centre() || isSteady(box, covered, base));
  }

  private boolean hasArea(long covered, long base) {
    double surplus = (double) covered / base - minArea;
    return Math.abs(surplus) > DOUBT
        ? surplus > 0
        : BigDecimal.valueOf(covered).compareTo(demand.minArea().multiply(BigDecimal.valueOf(base)))
            >= 0;
  }

  private int corners(int box) {
    int supported = 0;
    for (int i = 0; i < patches.count() && demand.corners() > 0; i++) {
      int ends =
          (patches.minX(i) == draft.minX(box) ? 1 : 0)
              | (patches.maxX(i) == draft.maxX(box) ? 2 : 0);
      supported |=
          (patches.minY(i) == draft.minY(box) ? ends : 0)
              | (patches.maxY(i) == draft.maxY(box) ? ends << 2 : 0);
    }
    return Integer.bitCount(supported);
  }

  private boolean isSteady(int box, long covered, long base) {
    boolean centred = draft.item(box).centreOfMass().isEmpty();
    if (centred && 2 * covered >= base) {
      // Any line through the middle halves the base, so this much contact cannot lie to one side.
      return true;
    }
    double x = draft.minX(box) + draft.shape(box).massX();
    double y = draft.minY(box) + draft.shape(box).massY();
    double gap = widestGap(x, y) - Math.PI;
    if (Math.abs(gap) > 1e-6) {
      return gap < 0;
    }
    Load load = draft.load();
    return demand.fault(load, load.boxes().get(box)).isEmpty();
  }

  /** The widest angle around a point in which no patch has a corner; 0 if it is over a patch. */
  private double widestGap(double x, double y) {
    double[] angles = new double[4 * patches.count()];
    for (int i = 0; i < patches.count(); i++) {
      double left = patches.minX(i) - x;
      double right = patches.maxX(i) - x;
      double near = patches.minY(i) - y;
      double far = patches.maxY(i) - y;
      if (left <= 0 && right >= 0 && near <= 0 && far >= 0) {
        return 0;
      }
      angles[4 * i] = Math.atan2(near, left);
      angles[4 * i + 1] = Math.atan2(near, right);
      angles[4 * i + 2] = Math.atan2(far, left);
      angles[4 * i + 3] = Math.atan2(far, right);
    }
    Arrays.sort(angles);
    double widest = angles[0] + 2 * Math.PI - angles[angles.length - 1];
    for (int i = 1; i < angles.length; i++) {
      widest = Math.max(widest, angles[i] - angles[i - 1]);
    }
    return widest;
  }
}
