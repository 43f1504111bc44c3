package org.stowbench.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Load;
import org.stowbench.core.verify.Verdict;
import org.stowbench.render.ItemNames;
import org.stowbench.report.content.Batch;
import org.stowbench.report.content.Fact;
import org.stowbench.report.content.Guide;
import org.stowbench.report.content.Illustration;
import org.stowbench.report.content.Illustrator;
import org.stowbench.report.content.Instructions;
import org.stowbench.report.content.Step;
import org.stowbench.report.content.Summary;
import org.stowbench.report.content.Table;
import org.stowbench.report.content.Wording;

class InstructionsTest {
  private static Instructions of(Verdict verdict, int capacity, String... settings) {
    return Instructions.of(verdict, Samples.settings("pdf", settings), capacity);
  }

  private static List<Step> steps(Verdict verdict, String... settings) {
    return of(verdict, 100, settings).guides().get(0).steps();
  }

  @Test
  void identicalBinsAppearOnceWithTheirCount() {
    assertThat(of(Samples.fourPallets(), 100).batches())
        .extracting(Batch::title)
        .containsExactly("Bins 1–2, 4 (3 identical)", "Bin 3");
  }

  @Test
  void rulesGoByTheirNamesAndLabels() {
    Verdict verdict =
        Samples.judge(
            List.of(Samples.PALLET),
            List.of(Samples.carton("juice", 1)),
            List.of(Samples.pallet("juice", 1)),
            RuleSpec.of("support").with("minArea", Value.of(1)).with("centre", Value.of(true)),
            RuleSpec.of("load-bearing").onlyFor(List.of("euro-pallet")));
    assertThat(new Summary(verdict).facts())
        .contains(
            new Fact(
                "Rules",
                "Support (Least supported share: 1, Centre over supports: yes); Load bearing in euro-pallet"));
  }

  @Test
  void theContentsSayWhatCareAnItemNeeds() {
    Verdict verdict =
        Samples.judge(
            List.of(Samples.PALLET),
            List.of(
                Samples.carton("eggs", 1).toBuilder()
                    .rotation(Rotation.UPRIGHT)
                    .maxLoad(BigDecimal.ZERO)
                    .build(),
                Samples.carton("pasta", 1).toBuilder().rotation(Rotation.ANY).build()),
            List.of(Samples.pallet(List.of("eggs", "pasta"))));
    Table contents = of(verdict, 100).guides().get(0).tables().get(0);
    assertThat(contents.rows())
        .extracting(row -> row.cells().get(row.cells().size() - 1))
        .containsExactly("this side up, nothing on top", "");
  }

  @Test
  void binsCanBeChosen() {
    assertThat(of(Samples.fourPallets(), 100, "bins=1, 3-").batches())
        .extracting(Batch::numbers)
        .containsExactly(List.of(1, 4), List.of(3));
    assertThat(of(Samples.fourPallets(), 100, "bins=4-99").batches())
        .extracting(Batch::numbers)
        .containsExactly(List.of(4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "5", "3-2", "one", "1,", "-2", "99999999999"})
  void aWrongChoiceOfBinsIsRefusedWithTheRemedy(String choice) {
    assertThatThrownBy(() -> of(Samples.fourPallets(), 100, "bins=" + choice))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(choice, "the plan has 4 bins", "as in 1-20,35");
  }

  @Test
  void aPalletIsBuiltLayerByLayer() {
    List<Step> steps = steps(Samples.fourPallets());
    assertThat(steps)
        .extracting(Step::scope)
        .containsExactly("boxes 1–6", "boxes 7–12", "boxes 13–18");
    assertThat(steps.get(1).lines())
        .containsExactly(
            new Step.Line(
                6,
                "6 × juice",
                "40 × 40 × 30 cm, upright",
                "No. 7–12; first at x\u00a00, y\u00a00, z\u00a030"));
  }

  @Test
  void aContainerIsBuiltWallByWallAndEqualWallsAreOneStep() {
    List<Placement> placements =
        IntStream.range(0, 104)
            .mapToObj(i -> Samples.at("tea", i % 3 * 40, i / 3 % 5 * 40, i / 15 * 30))
            .toList();
    Verdict verdict =
        Samples.judge(
            List.of(Samples.CONTAINER),
            List.of(Samples.carton("tea", 104)),
            List.of(new PackedBin("container", List.of(), placements)));
    Guide guide = of(verdict, 100).guides().get(0);
    assertThat(guide.steps())
        .extracting(step -> Illustrator.place(guide, step))
        .containsExactly("0 to 80 cm from the back", "80 to 120 cm from the back");
    assertThat(guide.steps().get(0).notes()).containsExactly("2 walls alike, of 35 boxes each.");
    assertThat(guide.steps().get(0).lines().get(0).where())
        .startsWith("35 in each wall, no. 36–70 in the last; first at");
  }

  @Test
  void aStepSaysWhenToFitAShelf() {
    PackedBin cage =
        new PackedBin(
            "euro-pallet",
            List.of(BigDecimal.valueOf(60)),
            List.of(
                Samples.at("tea", 0, 0, 0),
                Samples.at("tea", 80, 0, 60),
                Samples.at("tea", 80, 0, 90)));
    Verdict verdict =
        Samples.judge(
            List.of(Samples.PALLET),
            List.of(Samples.carton("tea", 3)),
            List.of(cage),
            RuleSpec.of("shelves").with("heights", Value.ofNumbers(cage.shelves())));
    assertThat(steps(verdict))
        .extracting(Step::notes)
        .containsExactly(List.of(), List.of("Fit the shelf at 60 cm."), List.of());
  }

  @Test
  void stepsHoldEveryBoxOnceInOrderWhateverTheirNumber() {
    Random random = new Random(1);
    for (int round = 0; round < 40; round++) {
      List<String> names =
          random.ints(1 + random.nextInt(30), 0, 12).mapToObj(i -> "item " + i).toList();
      List<Item> items =
          names.stream()
              .distinct()
              .map(name -> Samples.carton(name, Collections.frequency(names, name)))
              .toList();
      int most = 1 + random.nextInt(6);
      List<Step> steps =
          steps(
              Samples.judge(List.of(Samples.PALLET), items, List.of(Samples.pallet(names))),
              "steps=" + most);
      assertThat(steps).hasSizeBetween(1, most).allMatch(step -> step.from() < step.to());
      assertThat(
              steps.stream()
                  .flatMapToInt(step -> IntStream.range(step.from(), step.to()))
                  .toArray())
          .isEqualTo(IntStream.range(0, names.size()).toArray());
    }
  }

  @Test
  void theAdviceForTheNextPartReachesEveryBin() {
    Verdict verdict = Samples.differentBins(25);
    List<Integer> pictured = new ArrayList<>();
    Optional<String> next = Optional.of("bins=all");
    while (next.isPresent()) {
      Instructions part = of(verdict, 20, next.get());
      assertThat(part.guides()).hasSizeBetween(1, 10);
      part.guides().forEach(guide -> pictured.addAll(guide.batch().numbers()));
      next = part.remainder().map(advice -> advice.replaceAll(".*(bins=\\d+-).*", "$1"));
    }
    assertThat(pictured).isEqualTo(IntStream.rangeClosed(1, 25).boxed().toList());
  }

  @Test
  void eachNewBoxIsLabelledOnItself() {
    Guide guide = of(Samples.fourPallets(), 100).guides().get(0);
    Illustrator illustrator = new Illustrator(2.5);
    Step step = guide.steps().get(1);
    for (Illustration drawn :
        List.of(
            illustrator.corner(guide, step, 150, 142), illustrator.face(guide, step, 135, 142))) {
      assertThat(drawn.labels())
          .extracting(Illustration.Label::text)
          .containsExactly("7", "8", "9", "10", "11", "12");
      assertThat(drawn.labels())
          .allMatch(
              label ->
                  drawn.picture().boxAt(label.x(), label.y()) + 1
                      == Integer.parseInt(label.text()));
    }
  }

  @ParameterizedTest
  @CsvSource({"259,2.6%", "9999,99.9%", "10000,100%", "0,0%"})
  void onlyAFullBinIsCalledFull(int part, String expected) {
    assertThat(Wording.percent(BigDecimal.valueOf(part), BigDecimal.valueOf(10_000)))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "Description,4711 (Saft)",
    "BEZEICHNUNG,4711 (Saft)",
    "Désignation,4711 (Saft)",
    "Supplier,4711"
  })
  void anArticleNumberComesWithItsDescription(String column, String expected) {
    assertThat(
            ItemNames.of(
                Samples.carton("4711", 1).toBuilder().attribute(column, Value.of("Saft")).build()))
        .isEqualTo(expected);
  }

  @Test
  void aPoseIsToldInALoadersWords() {
    Item motor =
        Item.builder("motor", Vector.of(50, 30, 20)).centreOfMass(Vector.of(10, 15, 10)).build();
    Map<Pose, String> expected =
        Map.of(
            Pose.UNTURNED,
            "50 × 30 × 20 cm, upright, lengthwise, heavy at the back",
            Pose.parse("wlh", "y"),
            "30 × 50 × 20 cm, upright, crosswise, heavy at the right",
            Pose.parse("whl", ""),
            "30 × 20 × 50 cm, on its end, lengthwise, heavy at the bottom");
    expected.forEach(
        (pose, words) -> {
          PackedBin packed =
              new PackedBin(
                  "euro-pallet", List.of(), List.of(new Placement("motor", Vector.ZERO, pose)));
          Load load =
              Samples.judge(List.of(Samples.PALLET), List.of(motor), List.of(packed))
                  .problem()
                  .load(packed);
          assertThat(Wording.lie(load.boxes().get(0), load.units())).isEqualTo(words);
        });
  }
}
