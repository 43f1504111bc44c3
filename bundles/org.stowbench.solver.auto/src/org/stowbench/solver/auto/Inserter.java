package org.stowbench.solver.auto;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Puts single boxes into bins where they sit snugly, with some chance in it. It belongs to one
 * thread.
 */
final class Inserter {
  private static final double NOISE = 0.08;
  private static final double FLIP = 0.1;
  private static final double IMBALANCE = 2;
  private static final int MOST_REFUSALS = 6;

  private final Hold hold;
  private final SplittableRandom random;
  private final Site site;
  private final Heft trial = new Heft();
  private final Map<Kind, Block[]> singles = new HashMap<>();
  private final List<Spot> spots = new ArrayList<>();

  /** A box at a place, perhaps on a free shelf that is not there yet. */
  record Spot(Block block, int x, int y, int z, double merit) {}

  Inserter(Hold hold, SplittableRandom random) {
    this.hold = hold;
    this.random = random;
    site = new Site(hold);
  }

  /** The kind's one-box blocks that fit the hold, the flattest first. */
  private Block[] singles(Kind kind) {
    return singles.computeIfAbsent(
        kind,
        unseen ->
            kind.shapes().stream()
                .filter(hold::fits)
                .map(shape -> Block.single(hold, kind, shape))
                .toArray(Block[]::new));
  }

  /** The one-box block for a piece. */
  Block single(Piece piece) {
    return Stream.of(singles(piece.kind()))
        .filter(block -> block.stacks[0].shape() == piece.shape())
        .findFirst()
        .orElseThrow();
  }

  /** Whether the bin's volume, payload and group leave the kind a chance. */
  boolean mightTake(Stowage stowage, Kind kind) {
    return stowage.heft.volume() + kind.volume() <= hold.room.capacity() * (1 + 1e-9)
        && kind.weight() <= hold.room.payload() - stowage.heft.weight()
        && stowage.admitsGroup(hold.group(kind));
  }

  /** A good place for a copy that the incurable rules allow, or null. */
  @Nullable
  Spot find(Stowage stowage, Kind kind, Hand hand) {
    spots.clear();
    Block[] blocks = singles(kind);
    Spaces spaces = stowage.spaces;
    for (int space = 0; space < spaces.count(); space++) {
      int length = spaces.extent(space, 0);
      int width = spaces.extent(space, 1);
      int height = spaces.extent(space, 2);
      boolean isVisited = false;
      for (Block block : blocks) {
        if ((length - block.length | width - block.width | height - block.height) >= 0) {
          if (!isVisited) {
            visit(stowage, space);
            isVisited = true;
          }
          rate(stowage, block);
        }
      }
    }
    hand.spend(spots.size() / 4);
    for (int tries = 0;
        tries < (hold.hasStranger ? 4 : 1) * MOST_REFUSALS && !spots.isEmpty();
        tries++) {
      Spot best = takeBest();
      hand.spend(hold.hasRules ? 1 + stowage.steps() / (hold.hasStranger ? 1 : 8) : 0);
      if (!hold.hasRules
          || hand.referee(hold).admits(stowage, best.block(), best.x(), best.y(), best.z())) {
        return best;
      }
    }
    return null;
  }

  private void visit(Stowage stowage, int space) {
    site.visit(stowage, space);
    if (random.nextDouble() < (hold.hasCurable || hold.hasStranger ? 0.5 : FLIP)) {
      site.flip(random.nextInt(hold.hasRules ? 4 : 8));
    }
    if (site.anchors() > 1 && random.nextBoolean()) {
      site.anchorAt(random.nextInt(site.anchors()));
    }
    site.lookAround(stowage);
  }

  private void rate(Stowage stowage, Block block) {
    if (site.locate(block)) {
      double merit = site.contact(block) + NOISE * random.nextDouble();
      if (hold.balance.isActive()) {
        trial.copyFrom(stowage.heft);
        trial.add(block, site.x(), site.y(), site.z());
        merit -= IMBALANCE * hold.balance.excess(trial);
      }
      spots.add(new Spot(block, site.x(), site.y(), site.z(), merit));
    }
  }

  private Spot takeBest() {
    int best = 0;
    for (int i = 1; i < spots.size(); i++) {
      best = spots.get(i).merit() > spots.get(best).merit() ? i : best;
    }
    return spots.remove(best);
  }

  /** Whether a copy is low enough for a new free shelf. */
  boolean fitsOnNewShelf(Stowage stowage, Kind kind) {
    Block[] blocks = singles(kind);
    return blocks.length > 0 && blocks[0].height <= stowage.roomOverNewShelf();
  }
}
