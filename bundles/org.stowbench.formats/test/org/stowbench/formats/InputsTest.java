package org.stowbench.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stowbench.core.PluginException;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Vector;

class InputsTest {
  private static final InputOptions NONE = InputOptions.NONE;

  @TempDir Path folder;

  private Inputs.Opened open(String text, InputOptions options) {
    return Samples.INPUTS.open(Samples.file(folder, text), options);
  }

  @Test
  void aFileOfSeveralNeedsAnIndex() {
    assertThat(open(Samples.OR_LIBRARY, NONE.withIndex(2)).instance().copies()).isEqualTo(39);
    assertThatThrownBy(() -> open(Samples.OR_LIBRARY, NONE))
        .hasMessageContaining("--index, from 1 to 2");
    assertThatThrownBy(() -> open(Samples.OR_LIBRARY, NONE.withIndex(0)))
        .hasMessageContaining("Give 1 to 2");
  }

  @Test
  void optionsAreLaidOverThePreset() {
    Instance instance =
        open(
                Samples.MPV,
                NONE.withRule("balance-box:x=[0.4,0.6],z=0,0.9")
                    .withRotation(Rotation.ANY)
                    .withPreset("paquay"))
            .instance();
    assertThat(instance.rules())
        .map(RuleSpec::toString)
        .containsExactly("support (corners 3)", "balance-box (x [0.4, 0.6], z [0, 0.9])");
    assertThat(instance.items().get(0).rotation()).isEqualTo(Rotation.ANY);
  }

  @Test
  void noneClearsTheRulesBeforeIt() {
    InputOptions options =
        NONE.withRule("separation")
            .withRule("none")
            .withRule("axle-load:front.x=-1,front.max=5,rear.x=9,rear.max=7,bins=[euro]");
    assertThat(InstanceJson.text(open(Samples.INSTANCE, options).instance()))
        .contains(
            "{ \"rule\": \"axle-load\", \"front\": { \"x\": -1, \"max\": 5 }, \"rear\": { \"x\": 9, \"max\": 7 }, \"bins\": [\"euro\"] }")
        .doesNotContain("support", "separation");
  }

  @Test
  void onlyAnUnchangedInstanceIsItsFile() {
    assertThat(open(Samples.INSTANCE, NONE).instanceFile()).isPresent();
    assertThat(open(Samples.INSTANCE, NONE.withObjective(Objective.MIN_COST)).instanceFile())
        .isEmpty();
    assertThat(open(Samples.MPV, NONE).instanceFile()).isEmpty();
  }

  @Test
  void binsComeInTheInstancesUnits() {
    InputOptions options =
        NONE.withoutRules()
            .withBin("us-pallet:height=1.5m,count=2")
            .withBin("1,2x0.8x1m:maxWeight=500g,id=own");
    assertThatThrownBy(() -> open(Samples.INSTANCE, options.withBin("europallet")))
        .hasMessageContaining("Did you mean \"euro-pallet\"?");
    assertThat(open(Samples.INSTANCE, options).instance().bins())
        .extracting(
            bin -> bin.id() + " " + bin.size().sizeText() + " " + bin.maxWeight().orElseThrow())
        .containsExactly("us-pallet 121.92 x 101.6 x 150 1133.980925", "own 120 x 80 x 100 0.5");
  }

  @Test
  void theUsersOwnPresetsAreFound() throws IOException {
    Files.writeString(
        folder.resolve("bins.csv"),
        "Name;Länge (mm);Breite (mm);Höhe (mm);Nutzlast (kg)\ncage;700;600;1500;300\n");
    Properties before = (Properties) System.getProperties().clone();
    System.setProperty("stowbench.home", folder.toString());
    try {
      assertThat(open(Samples.INSTANCE, NONE.withoutRules().withBin("cage")).instance().bins())
          .containsExactly(
              Bin.builder("cage", Vector.of(70, 60, 150))
                  .maxWeight(BigDecimal.valueOf(300))
                  .build());
    } finally {
      System.setProperties(before);
    }
  }

  @Test
  void aBrokenFormatFailsOnlyItsOwnFiles() {
    Format broken =
        new Format() {
          @Override
          public boolean recognises(Input input) {
            return input.head().substring(20).isEmpty();
          }

          @Override
          public Reading read(Input input, Settings settings) {
            throw new IllegalStateException("broken");
          }
        };
    Inputs inputs = new Inputs(Samples.CATALOG.with(Format.POINT, Extension.of("broken", broken)));
    Path file = Samples.file(folder, "1 9 9 9\n1 1 1");
    assertThat(inputs.open(file, NONE).instance().copies()).isEqualTo(1);
    assertThatThrownBy(() -> inputs.open(file, NONE.withFormat("broken")))
        .isInstanceOf(PluginException.class)
        .hasMessageContaining("The format broken failed");
  }
}
