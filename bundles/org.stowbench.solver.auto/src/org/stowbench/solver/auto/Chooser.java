package org.stowbench.solver.auto;

import java.util.ArrayList;
import java.util.List;

/**
 * Picks the next blocks for a stowage, by the evaluation of Araya, Guerrero and Núñez (2017): a
 * good block is large, touches much, and leaves gaps that boxes can fill. It belongs to one thread.
 */
final class Chooser {
  private static final float[] CONTACT_POWER = powers(4);
  private static final float[] CONTACT_POWER_ON_SUPPORTS = powers(1.5);
  private static final float[] USABLE_POWER = powers(2);
  private static final int POWER_STEPS = 1024;

  /**
   * A space is given up after so many refusals, unless a rule without hints leaves no other way.
   */
  private static final int MOST_REFUSALS = 12;

  private static final int MOST_REFUSALS_BY_STRANGERS = 60;

  private final Hold hold;
  private final Hand hand;
  private final Site site;
  private final Steering steering;
  private final List<Move> best = new ArrayList<>();
  private long[] allowed = new long[0];
  private boolean hasLookedAround;

  Chooser(Hold hold, Hand hand) {
    this.hold = hold;
    this.hand = hand;
    site = new Site(hold);
    steering = new Steering(hold, site);
  }

  private static float[] powers(double exponent) {
    float[] powers = new float[POWER_STEPS + 1];
    for (int i = 0; i <= POWER_STEPS; i++) {
      powers[i] = (float) Math.pow((i + 0.5) / (POWER_STEPS + 0.5), exponent);
    }
    return powers;
  }

  /**
   * Up to {@code wanted} moves into the next space that takes any, the best first; none if the bin
   * is full. Spaces that take nothing are retired. The list is valid until the next call.
   */
  List<Move> next(Stowage stowage, Supply supply, int wanted) {
    best.clear();
    while (best.isEmpty() && supply.copies() > 0) {
      int space = stowage.spaces.nearest();
      if (space >= 0) {
        hand.spend(1);
        choose(stowage, supply, space, wanted);
        if (best.isEmpty()) {
          stowage.spaces.retire(space);
        }
      } else if (stowage.roomOverNewShelf() >= hold.leastSide[2]) {
        stowage.addShelf(hand.scratch);
      } else {
        break;
      }
    }
    return best;
  }

  private void choose(Stowage stowage, Supply supply, int space, int wanted) {
    if (!gatherFitting(stowage.spaces, supply, space)) {
      return;
    }
    hasLookedAround = false;
    site.visit(stowage, space);
    steering.prepare(stowage, supply);
    chooseAtAnchor(stowage, supply.table, space, wanted);
    for (int anchor = 0; best.isEmpty() && anchor < site.anchors(); anchor++) {
      if (site.anchorAt(anchor)) {
        chooseAtAnchor(stowage, supply.table, space, wanted);
      }
    }
    for (int corner = 1; best.isEmpty() && hold.hasStranger && corner < 4; corner++) {
      gatherFitting(stowage.spaces, supply, space);
      site.flip(corner == 2 ? 2 : 1);
      chooseAtAnchor(stowage, supply.table, space, wanted);
    }
  }

  /**
   * Sets {@link #allowed} to the blocks that can be made and about fit. Says whether there are any.
   */
  private boolean gatherFitting(Spaces spaces, Supply supply, int space) {
    BlockTable table = supply.table;
    if (allowed.length < table.words) {
      allowed = new long[table.words];
    }
    long[] set = allowed;
    long[] makeable = supply.makeable;
    long[] byLength = table.upTo(0, longest(spaces, space, 0));
    long[] byWidth = table.upTo(1, longest(spaces, space, 1));
    long[] byHeight = table.upTo(2, spaces.extent(space, 2));
    long any = 0;
    for (int word = 0; word < makeable.length; word++) {
      set[word] = makeable[word] & byLength[word] & byWidth[word] & byHeight[word];
      any |= set[word];
    }
    return any != 0;
  }

  /** The longest block along x or y that the space holds and its ground might support. */
  private int longest(Spaces spaces, int space, int axis) {
    int extent = spaces.extent(space, axis);
    return hold.minArea == 0
        ? extent
        : (int) Math.min(extent, spaces.groundExtent(space, axis) / hold.minArea + 1e-6);
  }

  private void chooseAtAnchor(Stowage stowage, BlockTable table, int space, int wanted) {
    scan(stowage, table, space, wanted);
    int refusals = 0;
    int patience = hold.hasStranger ? MOST_REFUSALS_BY_STRANGERS : MOST_REFUSALS;
    for (int checked = 0; hold.hasRules && checked < best.size(); checked++) {
      Move move = best.get(checked);
      Block block = table.blocks[move.block()];
      hand.spend(1 + block.boxes / 4 + (hold.hasStranger ? stowage.heft.boxes() / 4 : 0));
      Referee referee = hand.referee(hold);
      if (!referee.admits(stowage, block, move.x(), move.y(), move.z())) {
        best.remove(checked--);
        allowed[move.block() >> 6] &= ~(1L << move.block());
        steering.learn(table, block, referee, allowed);
        if (best.isEmpty() && ++refusals < patience) {
          scan(stowage, table, space, wanted);
        }
      }
    }
  }

  /** Fills {@link #best}. Blocks come by falling merit, and no score is above its block's merit. */
  private void scan(Stowage stowage, BlockTable table, int space, int wanted) {
    Spaces spaces = stowage.spaces;
    boolean withinGround = hold.minArea == 1;
    int length = withinGround ? spaces.groundExtent(space, 0) : spaces.extent(space, 0);
    int width = withinGround ? spaces.groundExtent(space, 1) : spaces.extent(space, 1);
    int height = spaces.extent(space, 2);
    float perVolume = POWER_STEPS / ((float) length * width * height);
    long payload = hold.room.payload() - stowage.heft.weight();
    float threshold = -1;
    for (int word = 0; word < table.words; word++) {
      for (long bits = allowed[word]; bits != 0; bits &= bits - 1) {
        int index = word << 6 | Long.numberOfTrailingZeros(bits);
        float score = table.merits[index];
        if (score <= threshold) {
          return;
        }
        int gapX = length - table.sides[3 * index];
        int gapY = width - table.sides[3 * index + 1];
        int gapZ = height - table.sides[3 * index + 2];
        if ((gapX | gapY | gapZ) >= 0) {
          Reach reach = table.reach;
          score *=
              USABLE_POWER[
                  (int)
                      (perVolume
                          * (length - reach.loss(0, gapX))
                          * (width - reach.loss(1, gapY))
                          * (height - reach.loss(2, gapZ)))];
          if (score > threshold && table.blocks[index].weight <= payload) {
            threshold = rate(stowage, table.blocks[index], index, score, threshold, wanted);
          }
        }
      }
    }
  }

  /**
   * Completes a block's score and files it among the best. Returns the score to beat from now on.
   */
  private float rate(
      Stowage stowage, Block block, int index, float bound, float threshold, int wanted) {
    float score = hold.hasRules ? bound * steering.beforeLocating(block) : bound;
    if (score <= threshold || score == 0 && hold.hasRules || !site.locate(block)) {
      return threshold;
    }
    if (!hasLookedAround) {
      site.lookAround(stowage);
      hasLookedAround = true;
    }
    score *=
        (hold.needsSupport ? CONTACT_POWER_ON_SUPPORTS : CONTACT_POWER)
            [(int) (POWER_STEPS * site.contact(block))];
    if (hold.hasRules && score > threshold) {
      score *= steering.onceLocated(block);
    }
    if (score <= threshold) {
      return threshold;
    }
    int at = best.size();
    while (at > 0 && best.get(at - 1).score() < score) {
      at--;
    }
    if (best.size() == wanted) {
      best.remove(wanted - 1);
    }
    best.add(at, new Move(index, site.x(), site.y(), site.z(), score));
    return best.size() == wanted ? best.get(wanted - 1).score() : -1;
  }
}
