package org.stowbench.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;
import org.stowbench.testkit.RandomInstances;

class JsonFilesTest {
  @TempDir Path folder;

  @Test
  void everyFieldIsWrittenAsItWasRead() {
    assertThat(InstanceJson.text(Samples.instance())).isEqualTo(Samples.INSTANCE);
    assertThat(PlanJson.text(PlanJson.read(Input.ofText("plan", Samples.PLAN))))
        .isEqualTo(Samples.PLAN);
    assertThat(Samples.instance().rules().get(1).parameters())
        .containsEntry("front.x", Value.of(-10));
  }

  @Test
  void randomInstancesSurviveTheRoundTrip() {
    for (int seed = 0; seed < 200; seed++) {
      Instance instance = new RandomInstances(seed).next();
      assertThat(InstanceJson.read(Input.ofText("random", InstanceJson.text(instance))))
          .isEqualTo(instance);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      "quantity"|"quantiy"|line 10, items[0].quantiy: there is no field "quantiy". Did you mean "quantity"?
      "length": 0.1|"length": 0|line 11, items[1].length: length is 0. Give a size above 0.
      Öl \\"fein\\"|juice|line 11, items[1].id: the id "juice" is used twice
      "length": 0.1,|``|line 11, items[1].length: length is missing
      "length": 0.1|"length": "0.1"|line 11, items[1].length: length is "0.1". Give a number
      "length": 0.1|"length": 1e999999999|items[1].length: the number 1e999999999 has too many digits
      "quantity": 2|"quantity": 2.5|items[0].quantity: quantity is 2.5. Give a whole number
      "stop": 1|"stop": 1, "stop": 2|items[0].stop: the field "stop" is given twice
      instance/1",|instance/2", "bins": 3,|line 2, format: format is "stowbench-instance/2". It is newer
      instance/1|plan/1|Name an instance here
      "format": "stowbench-instance/1",|``|format is missing
      max-value|maxvalue|line 5, objective: objective is "maxvalue". Did you mean "max-value"?
      ["euro"]|["euros"]|line 14, rules[0].bins:
      "support"|"suport"|line 14, rules[0].rule: no installed bundle provides the rule "suport"
      "max": 600|"max": -1|line 15, rules[1].rear.max:
      "name": "order",|"name": "order"|line 4, column
      """)
  void aFaultNamesItsPlace(String good, String bad, String message) {
    Path file = Samples.file(folder, Samples.INSTANCE.replace(good, bad));
    assertThatThrownBy(() -> Samples.INPUTS.open(file, InputOptions.NONE))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(file.toString())
        .hasMessageContaining(message);
  }

  @Test
  void deepNestingIsRefused() {
    String deep = Samples.INSTANCE.replace("[\"x\", 1]", "[".repeat(100_000));
    assertThatThrownBy(() -> InstanceJson.read(Input.ofText("deep", deep)))
        .hasMessageContaining("32 levels of nesting");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void anyUnicodeWillDo(String encoding) {
    byte[] bytes =
        ("\uFEFF" + Samples.INSTANCE.replace("\n", "\r\n")).getBytes(Charset.forName(encoding));
    assertThat(Samples.INPUTS.open(Samples.file(folder, bytes), InputOptions.NONE).instance())
        .isEqualTo(Samples.instance());
  }

  @Test
  void anotherProgramsPlanOpensButASlipDoesNot() {
    String foreign =
        """
        { "bins": [ { "bin": 7, "fill": 0.5, "placements": [ { "item": 1, "x": 0.0, "y": 1e1, "z": 0, "colour": [1] } ] } ],
          "solver": "by hand", "source": "erp", "bound": null, "objective": 1.0, "status": "feasible", "format": "stowbench-plan/1" }
        """;
    assertThat(PlanJson.read(Input.ofText("plan", foreign)).bins())
        .containsExactly(
            new PackedBin(
                "7", List.of(), List.of(new Placement("1", Vector.of(0, 10, 0), Pose.UNTURNED))));
    assertThatThrownBy(
            () ->
                PlanJson.read(
                    Input.ofText("plan", Samples.PLAN.replace("orientation", "orientaton"))))
        .hasMessageContaining("line 9, bins[0].placements[0].orientaton");
  }

  @Test
  void aPlanFindsItsInstanceAndNoticesAChange() throws IOException {
    Plan plan = PlanJson.read(Input.ofText("plan", Samples.PLAN));
    Instance instance = Samples.instance();
    Path instanceFile = folder.resolve("a.instance.json");
    Path planFile = Files.createDirectory(folder.resolve("plans")).resolve("a.plan.json");
    InstanceJson.write(instance.withName("renamed"), instanceFile);
    PlanJson.write(plan, instance, Optional.of(instanceFile), planFile);
    assertThat(Files.readString(planFile)).contains("\"file\": \"../a.instance.json\"");
    assertThat(PlanJson.open(planFile).instance()).contains(instance.withName("renamed"));
    assertThat(PlanJson.open(planFile).instanceHasChanged()).isFalse();

    InstanceJson.write(instance.withRules(List.of()), instanceFile);
    assertThat(PlanJson.open(planFile).instanceHasChanged()).isTrue();
    Files.delete(instanceFile);
    assertThat(PlanJson.open(planFile).instance()).isEmpty();

    PlanJson.write(plan, instance, Optional.empty(), planFile);
    assertThat(PlanJson.open(planFile).instance()).contains(instance);
    assertThat(PlanJson.open(planFile).instanceHasChanged()).isFalse();
  }
}
