package org.stowbench.osgi.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stowbench.core.PluginException;
import org.stowbench.core.exchange.Generator;
import org.stowbench.core.exchange.Report;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.extension.ExtensionPoint;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Preset;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.rule.RuleType;
import org.stowbench.core.solve.Limits;
import org.stowbench.core.solve.Progress;
import org.stowbench.core.solve.Solver;
import org.stowbench.core.solve.Solving;
import org.stowbench.core.verify.Finding;
import org.stowbench.core.verify.Verifier;
import org.stowbench.formats.Format;
import org.stowbench.platform.Installation;

/** The extension points in a running Equinox. */
class ExtensionPointsTest {
  private final Catalog catalog = Installation.catalog();

  @AfterEach
  void platformLogHasNoError() throws IOException {
    Path log = Platform.getLogFileLocation().toPath();
    assertThat(Files.exists(log) ? Files.readAllLines(log) : List.<String>of())
        .noneMatch(line -> line.matches("!ENTRY \\S+ 4 .*"));
  }

  @Test
  void everyBuiltInExtensionDescribesItselfAndLoads() {
    for (ExtensionPoint<?> point :
        List.of(
            Solver.POINT,
            RuleType.POINT,
            Preset.POINT,
            Format.POINT,
            Generator.POINT,
            Report.POINT)) {
      assertThat(catalog.faults(point)).allMatch(fault -> fault.contains("test-misdeclared"));
      assertThat(catalog.all(point))
          .filteredOn(extension -> !extension.id().startsWith("test-"))
          .isNotEmpty()
          .allSatisfy(
              extension -> {
                assertThat(extension.help()).as(extension.id()).isNotBlank();
                assertThat(extension.parameters())
                    .allSatisfy(
                        parameter ->
                            assertThat(parameter.help()).as(parameter.name()).isNotBlank());
                assertThat(extension.create()).isInstanceOf(point.type());
              });
    }
    assertThat(catalog.all(Solver.POINT))
        .extracting(Extension::id)
        .contains(
            "auto", "mip", "wfbf", "3bkp-h", "layered", "sections", "locked-position", "external");
  }

  @Test
  void faultyExtensionIsNamedAndHarmsNoOther() {
    assertThat(catalog.faults(RuleType.POINT))
        .singleElement()
        .asString()
        .contains("test-misdeclared", "org.stowbench.osgi.tests");
    assertThatThrownBy(() -> catalog.get(RuleType.POINT, "test-classless").create())
        .isInstanceOf(PluginException.class)
        .hasMessageContaining("test-classless");
    assertThat(catalog.find(RuleType.POINT, "support")).isPresent();
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void autoHonoursRuleFromBundleThatItHasNeverHeardOf(Objective objective) {
    Instance free =
        Instance.of(
                objective,
                List.of(Bin.builder("bin", Vector.of(12, 12, 8)).build()),
                List.of(
                    Item.builder("drum", Vector.of(4, 4, 4))
                        .quantity(4)
                        .attribute("drum", Value.of(true))
                        .build(),
                    Item.builder("box", Vector.of(4, 4, 2)).quantity(20).build()))
            .withRules(List.of(RuleSpec.of("support").with("minArea", Value.of(1))));
    Problem strict =
        Problem.of(
            free.withRules(
                List.of(
                    free.rules().get(0), RuleSpec.of("test-drums").with("distance", Value.of(4)))),
            catalog);

    assertThat(new Verifier(strict).verify(solve(Problem.of(free, catalog))).findings())
        .extracting(Finding::rule)
        .contains("test-drums");
    Plan plan = solve(strict);
    assertThat(new Verifier(strict).verify(plan).findings()).isEmpty();
    assertThat(plan.placed()).isEqualTo(24);
    assertThat(plan.bins()).hasSize(1);
  }

  private static Plan solve(Problem problem) {
    return new Solving(problem, "auto", Map.of(), Limits.ofWork(100_000)).run(Progress.NONE).plan();
  }
}
