package org.stowbench.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PaletteTest {
  /**
   * Usual sight, then protanopia, deuteranopia and tritanopia after Machado, Oliveira and
   * Fernandes.
   */
  private static final double[][] SIGHTS = {
    {1, 0, 0, 0, 1, 0, 0, 0, 1},
    {0.152, 1.053, -0.205, 0.115, 0.786, 0.099, -0.004, -0.048, 1.052},
    {0.367, 0.861, -0.228, 0.280, 0.673, 0.047, -0.012, 0.043, 0.969},
    {1.256, -0.077, -0.179, -0.078, 0.931, 0.148, 0.005, 0.691, 0.304}
  };

  /** From linear sRGB to XYZ, as shares of white. */
  private static final double[] XYZ = {
    0.434, 0.376, 0.190, 0.213, 0.715, 0.072, 0.018, 0.109, 0.873
  };

  private static double[] times(double[] matrix, double[] colour) {
    return IntStream.of(0, 3, 6)
        .mapToDouble(
            row ->
                matrix[row] * colour[0] + matrix[row + 1] * colour[1] + matrix[row + 2] * colour[2])
        .map(part -> Math.max(0, Math.min(1, part)))
        .toArray();
  }

  /** In CIELAB, where a distance of about 2 can just be noticed. */
  private static Point seen(int colour, double[] sight) {
    double[] linear =
        IntStream.of(16, 8, 0)
            .mapToDouble(shift -> Math.pow(((colour >> shift & 255) / 255.0 + 0.055) / 1.055, 2.4))
            .toArray();
    double[] roots = Arrays.stream(times(XYZ, times(sight, linear))).map(Math::cbrt).toArray();
    return new Point(116 * roots[1], 500 * (roots[0] - roots[1]), 200 * (roots[1] - roots[2]));
  }

  @Test
  void theFirstTwelveColoursAreFarApartForEveryKindOfSight() {
    for (double[] sight : SIGHTS) {
      for (int one = 0; one < 12; one++) {
        for (int other = 0; other < one; other++) {
          double distance =
              seen(Palette.category(one), sight)
                  .minus(seen(Palette.category(other), sight))
                  .length();
          assertThat(distance).as("colours %d and %d", one, other).isGreaterThan(15);
        }
      }
    }
  }
}
