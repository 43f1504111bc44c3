package org.stowbench.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SimplexTest {
  @Test
  void solutionAndPricesProveEachOtherBest() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      int rows = random.nextInt(1, 12);
      List<Simplex.Column> columns = new ArrayList<>();
      for (int column = 0; column < 4 * rows; column++) {
        int[] used =
            IntStream.concat(IntStream.of(column % rows), random.ints(3, 0, rows))
                .distinct()
                .toArray();
        columns.add(
            new Simplex.Column(
                random.nextInt(1, 4),
                used,
                random.ints(used.length, 1, 5).asDoubleStream().toArray()));
      }
      Simplex simplex = new Simplex(rows, columns);
      for (int again = 0; again < 3; again++) {
        checkDuality(simplex, columns, random.ints(rows, 0, 50).asDoubleStream().toArray());
      }
    }
  }

  private static void checkDuality(Simplex simplex, List<Simplex.Column> columns, double[] needs) {
    assertThat(simplex.solve(needs, new Hand(), () -> false)).isTrue();
    double[] lacking = needs.clone();
    double cost = 0;
    for (Map.Entry<Integer, Double> used : simplex.solution().entrySet()) {
      Simplex.Column column = columns.get(used.getKey());
      cost += used.getValue() * column.cost();
      for (int i = 0; i < column.rows().length; i++) {
        lacking[column.rows()[i]] -= used.getValue() * column.amounts()[i];
      }
    }
    double[] prices = simplex.prices();
    assertThat(Arrays.stream(lacking).max().orElseThrow()).isLessThan(1e-5);
    assertThat(columns).allMatch(column -> column.dot(prices) < column.cost() + 1e-4);
    assertThat(IntStream.range(0, needs.length).mapToDouble(row -> needs[row] * prices[row]).sum())
        .isCloseTo(cost, within(1e-3));
  }

  @Test
  void saysWhenStockIsTooShort() {
    Simplex simplex =
        new Simplex(2, List.of(new Simplex.Column(1, new int[] {0, 1}, new double[] {3, -1})));
    assertThat(simplex.solve(new double[] {7, -2}, new Hand(), () -> false)).isFalse();
    assertThat(simplex.solve(new double[] {6, -2}, new Hand(), () -> false)).isTrue();
  }
}
