package org.stowbench.solver.auto;

import java.util.SplittableRandom;

/**
 * In which order a bin fills up, and how much of it may be used.
 *
 * @param twoSided a bit for each axis along which it fills from both ends towards the middle
 * @param pullX how much a space's distance along x counts against it, beside 1 for y; likewise
 *     pullZ
 * @param front the x that the load must stay behind
 * @param ceiling the height that the load must stay under
 */
record Style(int twoSided, float pullX, float pullZ, int front, int ceiling) {
  private static final float PULL_TO_THE_BACK = 2;
  private static final float PULL_DOWN = 5;
  private static final double MOST_VARIED = 5;

  /**
   * From every corner that the rules allow. It gathers the free room in the middle, so it is
   * densest.
   */
  static Style fromCorners(Hold hold) {
    boolean fromTheBack = hold.rankCount > 1;
    return new Style(
        (fromTheBack ? 0 : 1) | 2 | (hold.hasRules ? 0 : 4),
        fromTheBack ? PULL_TO_THE_BACK : 1,
        hold.needsSupport && !fromTheBack ? PULL_DOWN : 1,
        hold.bounds[3],
        hold.bounds[5]);
  }

  /** From the origin, so that a load that does not fill its bin stays together. */
  static Style fromOrigin(Hold hold) {
    Style corners = fromCorners(hold);
    return new Style(0, corners.pullX, corners.pullZ, corners.front, corners.ceiling);
  }

  /** A style like this one, with other pulls, and perhaps from one side only along some axes. */
  Style varied(SplittableRandom random) {
    return new Style(
        twoSided & (random.nextInt(8) | random.nextInt(8)),
        pullX * (float) Math.pow(MOST_VARIED, random.nextDouble(-1, 1)),
        pullZ * (float) Math.pow(MOST_VARIED, random.nextDouble(-1, 1)),
        front,
        ceiling);
  }

  Style within(int length, int height) {
    return new Style(twoSided, pullX, pullZ, Math.min(front, length), Math.min(ceiling, height));
  }

  /** One of the six bounds of the part of the hold that may be used. */
  int bound(Hold hold, int which) {
    return which == 3 ? front : which == 5 ? ceiling : hold.bounds[which];
  }

  boolean isTwoSided(int axis) {
    return (twoSided >> axis & 1) != 0;
  }

  int distance(int gapX, int gapY, int gapZ) {
    return (int) Math.min(Integer.MAX_VALUE - 1L, (long) (pullX * gapX + gapY + pullZ * gapZ));
  }
}
