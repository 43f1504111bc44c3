package org.stowbench.solver.auto;

import java.util.HashMap;
import java.util.Map;
import org.stowbench.core.rule.Hint;

/**
 * Turns a hold's hints into factors from 0 to 1 on a block's score, so that the search builds what
 * the rules will want: late stops first, strong boxes low, level tops, and mass where balance needs
 * it.
 */
final class Steering {
  /** How fast a block loses favour with the volume, in bins, that should be loaded before it. */
  private static final double TURN = 12;

  private static final float LEVEL = 0.6f;
  private static final double LIGHT = 0.7;
  private static final int STRENGTH_POWER = 2;

  private final Hold hold;
  private final Site site;
  private final float[] byRank;
  private final float[] depthByRank;
  private final Map<String, Cause> causes = new HashMap<>();
  private boolean opensCompartment;
  private double massLeft;
  private double density;
  private double heavinessBias;
  private double refusedPressure;
  private double refusedMass;

  private enum Cause {
    CRUSHING,
    SUPPORT,
    UNLOADING,
    OTHER
  }

  Steering(Hold hold, Site site) {
    this.hold = hold;
    this.site = site;
    byRank = new float[hold.rankCount];
    depthByRank = new float[hold.rankCount];
  }

  /** Readies the factors for the space that the site has turned to. */
  void prepare(Stowage stowage, Supply supply) {
    if (!hold.hasRules) {
      return;
    }
    opensCompartment = stowage.opensCompartment(site.floor());
    massLeft = hold.balance.mostMass() - stowage.heft.mass();
    density = supply.mass() / supply.volume();
    heavinessBias = hold.balance.heavinessBias(stowage, supply, site);
    refusedPressure = Double.POSITIVE_INFINITY;
    refusedMass = 0;
    double before = 0;
    for (int rank = byRank.length - 1; rank >= 0; rank--) {
      byRank[rank] = (float) Math.exp(-TURN * Math.min(1, before / hold.room.capacity()));
      depthByRank[rank] =
          (float)
              (supply.volumeOfRank(rank) / hold.extent(1) / stowage.style().ceiling()
                  + Math.cbrt(supply.volume() / supply.copies()));
      before += supply.volumeOfRank(rank);
    }
  }

  /** The factor that needs no position; 0 rules the block out. */
  float beforeLocating(Block block) {
    if (opensCompartment && block.height > block.tallestBox + hold.shelfSlack
        || block.mass > massLeft * (1 + 1e-9) + 1e-9
        || block.pressure() >= refusedPressure && block.mass >= refusedMass) {
      return 0;
    }
    float factor = 1;
    if (block.rank != Hold.NONE && byRank.length > 1) {
      // A strip that is longer than its stop's walls would be would run into the next stop's.
      factor =
          byRank[block.rank]
              * (block.boxes == 1
                  ? 1
                  : Math.min(1, square(depthByRank[block.rank] / block.length)));
    }
    if (heavinessBias != 0 && density > 0) {
      double heaviness = Math.min(2, block.mass / block.volume / density) - 1;
      factor *= (float) Math.exp(heavinessBias * heaviness - Math.abs(heavinessBias));
    }
    return factor;
  }

  private static float square(float value) {
    return value * value;
  }

  float onceLocated(Block block) {
    float factor = hold.needsSupport ? (1 + LEVEL * site.levelShare(block)) / (1 + LEVEL) : 1;
    if (hold.bearsLoad && density > 0) {
      // The share of the column over the block's base that light boxes could still fill.
      double spare = Math.min(block.strength, site.strengthUnder(block) - block.pressure());
      double usable =
          Math.min(1, (block.height + Math.max(0, spare) / (LIGHT * density)) / site.headroom());
      factor *= (float) Math.pow(usable, STRENGTH_POWER);
    }
    return factor;
  }

  /** After a refusal, rules out the blocks that would likely meet the same one in this space. */
  void learn(BlockTable table, Block refused, Referee referee, long[] allowed) {
    switch (causes.computeIfAbsent(referee.refusal(), this::causeOf)) {
      case CRUSHING -> {
        refusedPressure = Math.min(refusedPressure, 0.9 * refused.pressure());
        refusedMass =
            refused.boxes == 1
                ? 0.9 * refused.mass
                : refusedMass == 0 ? 0.3 * refused.mass : Math.min(refusedMass, 0.3 * refused.mass);
      }
      case UNLOADING -> {
        if (refused.boxes == 1) {
          byRank[refused.rank] = 0;
        } else {
          keepOnlySingles(table, referee.refusedKind(), allowed);
        }
      }
      case OTHER -> keepOnlySingles(table, referee.refusedKind(), allowed);
      case SUPPORT -> {}
    }
  }

  private Cause causeOf(String ruleId) {
    if (hold.isHinting(ruleId, Hint.Bearing.class)) {
      return Cause.CRUSHING;
    }
    if (hold.isHinting(ruleId, Hint.Resting.class)) {
      return Cause.SUPPORT;
    }
    return hold.isHinting(ruleId, Hint.Unloading.class) ? Cause.UNLOADING : Cause.OTHER;
  }

  private static void keepOnlySingles(BlockTable table, Kind kind, long[] allowed) {
    long[] before = allowed.clone();
    table.restrict(allowed, table.lot.slot(kind), 0);
    for (int word = 0; word < table.words; word++) {
      allowed[word] |= before[word] & table.singles[word];
    }
  }
}
