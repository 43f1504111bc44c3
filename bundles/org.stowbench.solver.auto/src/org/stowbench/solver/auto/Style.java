package org.stowbench.solver.auto;

/**
 * In which order a bin fills up.
 *
 * @param twoSided a bit for each axis along which it fills from both ends towards the middle
 * @param pullX how much a space's distance along x counts against it; likewise y and z
 * @param ceiling the height that the load must stay under
 */
record Style(int twoSided, float pullX, float pullY, float pullZ, int ceiling) {
  /**
   * From every corner that the rules allow. It gathers the free room in the middle, so it is
   * densest.
   */
  static Style fromCorners(Hold hold) {
    boolean fromTheBack = hold.rankCount > 1;
    boolean fromTheFloor = hold.hasRules;
    return new Style(
        (fromTheBack ? 0 : 1) | 2 | (fromTheFloor ? 0 : 4),
        (float) (fromTheBack ? Tune.get("backX", 3) : 1),
        1,
        (float) Tune.get("pullZ", 1),
        hold.room.height());
  }

  /** From the origin, so that a load that does not fill its bin stays together. */
  static Style fromOrigin(Hold hold) {
    Style corners = fromCorners(hold);
    return new Style(0, corners.pullX, corners.pullY, corners.pullZ, corners.ceiling);
  }

  Style under(int height) {
    return new Style(twoSided, pullX, pullY, pullZ, height);
  }

  boolean isTwoSided(int axis) {
    return (twoSided >> axis & 1) != 0;
  }

  int distance(int gapX, int gapY, int gapZ) {
    return (int)
        Math.min(Integer.MAX_VALUE - 1L, (long) (pullX * gapX + pullY * gapY + pullZ * gapZ));
  }
}
