package org.stowbench.solver.mip.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stowbench.solver.mip.linear.Linear;
import org.stowbench.solver.mip.linear.Variable;

class WholeTest {

  @Test
  void roundingALongSumNeverRaisesIt() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 200; round++) {
      List<Variable> variables =
          IntStream.range(0, 3)
              .mapToObj(index -> new Variable(index, -1_000_000, 1_000_000))
              .toList();
      Linear sum =
          Linear.sum(
              variables, variable -> Linear.of(variable, BigDecimal.valueOf(random.nextLong(), 7)));
      long[] values = random.longs(3, -1_000_000, 1_000_001).toArray();

      Whole rounded = Whole.of(sum).roundedDown();
      long whole =
          IntStream.range(0, 3)
              .mapToLong(index -> rounded.longFactors()[index] * values[index])
              .sum();

      BigDecimal exact = new Solution(values).value(sum);
      assertThat(rounded.valueAt(whole))
          .isBetween(exact.subtract(sum.most().movePointLeft(7)), exact);
    }
  }
}
