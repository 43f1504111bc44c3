package org.stowbench.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Plan;
import org.stowbench.formats.InstanceJson;

/** Cases whose answers are known. */
class KnownCasesTest {
  private static Instance read(String name) {
    return InstanceJson.read(Path.of("test/data", name + ".instance.json"));
  }

  @ParameterizedTest
  @CsvSource({
    "missed-fit-1,14,1,",
    "missed-fit-pinwheel-1,4,1,",
    "missed-fit-5,4,1,",
    "wrong-container-1,5,1,bin1",
    "limited-supply-1,3,2,bin1 bin2",
    "cheapest-containers-1,3,3,bin1 bin1 bin1",
    "weight-limit-broken-1,62,13,",
    "weight-limit-crash-1,5,2,",
    "huge-quantity-1,8928,1,",
    "huge-quantity-2,605,1,",
    "item-too-large-1,1,1,bin2",
    "floating-1,15,1,",
    "load-on-top-ignored-1,4,1,",
    "decimal-rounding-1,2,1,",
    "decimal-exact-fit-1,8,1,",
    "poor-fill-1,30,1,"
  })
  void fieldCase(String name, int placed, int bins, String types) {
    Plan plan =
        Auto.solve(
            read("field-cases/" + name), name.equals("huge-quantity-2") ? 1_000_000 : 50_000);
    assertThat(plan.placed()).isGreaterThanOrEqualTo(placed);
    assertThat(plan.bins()).hasSize(bins);
    if (types != null) {
      assertThat(plan.bins())
          .extracting(PackedBin::bin)
          .containsExactlyInAnyOrder(types.split(" "));
    }
  }

  @ParameterizedTest
  @CsvSource({"parcels1-10,2", "parcels2-10,1", "parcels3-30,3", "parcels4-30,4"})
  void parcelsOfKho(String name, int bins) {
    Plan plan = Auto.solve(read("kho/" + name), 50_000);
    assertThat(plan.unplaced()).isEmpty();
    assertThat(plan.bins()).hasSizeLessThanOrEqualTo(bins);
  }
}
