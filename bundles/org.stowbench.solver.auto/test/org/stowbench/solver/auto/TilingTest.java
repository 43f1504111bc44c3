package org.stowbench.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TilingTest {
  private static final long LOOKS = 20_000_000;

  /** Each count meets the bound by area, and cuts right through the pallet give one fewer. */
  @ParameterizedTest
  @CsvSource({"5,5,3,2,4", "22,16,5,3,23", "42,39,9,4,45", "40,25,7,3,47", "57,44,12,5,41"})
  void findsPinwheels(int length, int width, int along, int across, int count) {
    assertThat(Tiling.of(length, width, along, across, LOOKS).orElseThrow().count())
        .isEqualTo(count);
  }

  @Test
  void patchesHoldTheCountAndNeverOverlap() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      int length = random.nextInt(12, 50);
      int width = random.nextInt(12, 40);
      int along = random.nextInt(4, 13);
      int across = random.nextInt(3, along);
      Tiling tiling =
          Tiling.of(length, width, along, across, random.nextInt(30_000, 300_000)).orElseThrow();
      BitSet covered = new BitSet();
      int count = 0;
      for (Tiling.Patch patch : tiling.patches()) {
        int endX = patch.x() + patch.alongX() * (patch.isTurned() ? across : along);
        int endY = patch.y() + patch.alongY() * (patch.isTurned() ? along : across);
        assertThat(endX).isLessThanOrEqualTo(length);
        assertThat(endY).isLessThanOrEqualTo(width);
        for (int y = patch.y(); y < endY; y++) {
          covered.set(y * length + patch.x(), y * length + endX);
        }
        count += patch.alongX() * patch.alongY();
      }
      assertThat(covered.cardinality()).isEqualTo(count * along * across);
      assertThat(count)
          .isGreaterThanOrEqualTo(tiling.count())
          .isGreaterThanOrEqualTo(length / along * (width / across));
    }
  }

  @Test
  void leavesTinyTilesAlone() {
    assertThat(Tiling.of(1_000_000_000, 1_000_000_000, 7, 3, LOOKS)).isEmpty();
  }
}
