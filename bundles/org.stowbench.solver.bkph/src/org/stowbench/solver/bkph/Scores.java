package org.stowbench.solver.bkph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How keen the search is to load each box, and the order that follows from it (section 5.3). */
final class Scores {
  private final Cargo cargo;
  private final double loadedFactor;
  private final double[] scores;
  private final long[] timesLoaded;
  private final Integer[] order;
  private long iterations;

  Scores(Cargo cargo, double loadedFactor) {
    this.cargo = cargo;
    this.loadedFactor = loadedFactor;
    scores = new double[cargo.size()];
    timesLoaded = new long[cargo.size()];
    order = IntStream.range(0, cargo.size()).boxed().toArray(Integer[]::new);
  }

  /** Each box scores its profit, and a loaded one a multiple of it. */
  void initialise(BitSet loaded) {
    Arrays.setAll(scores, box -> cargo.piece(box).profit() * (loaded.get(box) ? loadedFactor : 1));
  }

  /**
   * Lets the least deserving loaded box and the most deserving other one trade places.
   *
   * @return false if there is no such pair
   */
  boolean update(BitSet loaded, double decrease, double increase) {
    iterations++;
    int out = -1;
    int in = -1;
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int box = 0; box < scores.length; box++) {
      double density = cargo.piece(box).profit() / cargo.piece(box).volume();
      if (loaded.get(box)) {
        timesLoaded[box]++;
        double willingness = density * (1 + timesLoaded[box]);
        if (willingness < least) {
          least = willingness;
          out = box;
        }
      } else {
        double willingness = density / (1 + iterations - timesLoaded[box]);
        if (willingness > most) {
          most = willingness;
          in = box;
        }
      }
    }
    if (out < 0 || in < 0) {
      return false;
    }
    scores[out] *= 1 - decrease;
    scores[in] *= 1 + increase;
    swap(out, in);
    return true;
  }

  void swapAtRandom(long pairs, Random random) {
    for (long pair = 0; pair < pairs; pair++) {
      swap(random.nextInt(scores.length), random.nextInt(scores.length));
    }
  }

  private void swap(int one, int other) {
    double score = scores[one];
    scores[one] = scores[other];
    scores[other] = score;
  }

  /** The boxes from the highest score down. */
  int[] order() {
    // The last order is nearly right, which makes this sort almost linear.
    Arrays.sort(order, (one, other) -> Double.compare(scores[other], scores[one]));
    return Stream.of(order).mapToInt(Integer::intValue).toArray();
  }
}
