package org.stowbench.generators;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stowbench.core.exchange.Generator;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.Side;
import org.stowbench.core.model.Units;
import org.stowbench.core.model.Vector;

/**
 * The container loading sets BR0 to BR15 of Bischoff and Ratcliff (1995) and Davies and Bischoff
 * (1999).
 */
public final class BischoffRatcliff implements Generator {
  private static final int[] TYPES_OF_CLASS = {
    1, 3, 5, 8, 10, 12, 15, 20, 30, 40, 50, 60, 70, 80, 90, 100
  };
  private static final Bin CONTAINER = Bin.builder("container", Vector.of(587, 233, 220)).build();
  private static final int[][] SIDE_RANGES = {{30, 120}, {25, 100}, {20, 80}};
  private static final long FIRST_SEED = 2_502_505;
  private static final long SEED_STEP = 100;

  /** A side may stand vertical if it is less than this many times the shortest one. */
  private static final int STABILITY_LIMIT = 2;

  @Override
  public List<Instance> generate(Settings settings) {
    int kind = (int) settings.integer("class");
    int types = TYPES_OF_CLASS[kind];
    return Series.of(
        settings,
        "br" + kind,
        types,
        (number, name) ->
            Instance.of(
                    Objective.MAX_VALUE,
                    List.of(CONTAINER),
                    items(new Lehmer(FIRST_SEED + SEED_STEP * (number - 1)), types))
                .withUnits(new Units("cm", "")));
  }

  private static List<Item> items(Lehmer random, int types) {
    List<Vector> sizes = Stream.generate(() -> size(random)).limit(types).toList();
    int[] quantities = new int[types];
    Arrays.fill(quantities, 1);
    BigDecimal free =
        sizes.stream().map(Vector::volume).reduce(CONTAINER.volume(), BigDecimal::subtract);
    for (int type = random.below(types);
        sizes.get(type).volume().compareTo(free) <= 0;
        type = random.below(types)) {
      quantities[type]++;
      free = free.subtract(sizes.get(type).volume());
    }
    return IntStream.range(0, types)
        .mapToObj(
            type ->
                Item.builder(Integer.toString(type + 1), sizes.get(type))
                    .quantity(quantities[type])
                    .rotation(stableRotation(sizes.get(type)))
                    .build())
        .toList();
  }

  private static Vector size(Lehmer random) {
    int[] sides =
        Stream.of(SIDE_RANGES)
            .mapToInt(range -> range[0] + random.below(range[1] - range[0] + 1))
            .sorted()
            .toArray();
    return Vector.of(sides[2], sides[1], sides[0]);
  }

  private static Rotation stableRotation(Vector size) {
    int limit = STABILITY_LIMIT * size.z().intValueExact();
    return Rotation.standingOn(
        Stream.of(Side.values())
            .filter(side -> size.along(side.unturned()).intValueExact() < limit)
            .toList());
  }

  /** Park and Miller's minimal standard generator, less its first ten numbers. */
  private static final class Lehmer {
    private static final long MODULUS = Integer.MAX_VALUE;

    private long state;

    Lehmer(long seed) {
      state = seed;
      for (int skipped = 0; skipped < 10; skipped++) {
        below(1);
      }
    }

    int below(int bound) {
      state = state * 16_807 % MODULUS;
      return (int) (state * bound / MODULUS);
    }
  }
}
