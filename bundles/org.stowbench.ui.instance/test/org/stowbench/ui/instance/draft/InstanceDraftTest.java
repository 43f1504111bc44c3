package org.stowbench.ui.instance.draft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Side;
import org.stowbench.core.model.Units;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;

class InstanceDraftTest {
  private static final Units METRIC = new Units("cm", "kg");
  private static final Item ODD =
      Item.builder("=a \"b\"\tc", Vector.of(10, 20, 30))
          .rotation(Rotation.standingOn(List.of(Side.WIDTH, Side.HEIGHT)))
          .centreOfMass(Vector.of(1, 2, 3))
          .maxLoad(BigDecimal.ZERO)
          .value(new BigDecimal("1.234"))
          .group("chilled")
          .stop(2)
          .attribute("code", Value.of("12"))
          .attribute("limits", Value.ofNumbers(List.of(BigDecimal.ONE, BigDecimal.TEN)))
          .build();
  private static final Instance INSTANCE =
      new Instance(
          "order",
          METRIC,
          Objective.MIN_WASTE,
          List.of(
              Bin.builder("cage", Vector.of(100, 100, 90))
                  .count(2)
                  .overhang(BigDecimal.ONE, BigDecimal.TEN)
                  .priority(BigDecimal.TEN)
                  .build()),
          List.of(ODD, Item.builder("plain", Vector.of(1, 2, 3)).build()),
          List.of(RuleSpec.of("support").onlyFor(List.of("cage"))));
  private static final InstanceDraft DRAFT = InstanceDraft.of(INSTANCE);

  private static Column column(String key) {
    return DRAFT.items().columns().stream()
        .filter(column -> column.key().equals(key))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void everyFieldSurvivesTheCells() {
    assertThat(DRAFT.instance()).isEqualTo(INSTANCE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "length|395 mm|39.5",
        "length|39,5|39.5",
        "length|7 1/2 in|19.05",
        "length|1.250|1.25",
        "length|1,250|1,250",
        "length|3 kg|3 kg",
        "weight|500 g|0.5",
        "rotation|UP|upright",
        "centreOfMass|10 mm;2;3|1; 2; 3"
      })
  void typedTextIsTidied(String key, String typed, String cell) {
    assertThat(column(key).tidy(typed, METRIC)).isEqualTo(cell);
  }

  @Test
  void eachFaultyCellOfARowHasItsOwnMessage() {
    Sheet<Item> sheet =
        DRAFT
            .items()
            .edited(
                Map.of(
                    1,
                    Map.of(
                        column("length"),
                        "0",
                        column("width"),
                        "1,250",
                        column("height"),
                        "",
                        column("quantity"),
                        "1.5",
                        column("weight"),
                        "-1")));
    assertThat(sheet.faults())
        .extracting(Sheet.Fault::message)
        .containsExactly(
            "Length is 0. Give a size above 0.",
            "1,250 may be 1250 or 1.250. Write it so.",
            "Height is missing.",
            "1.5 will not do. Give a whole number of at most a billion.",
            "Weight is -1. Give 0 or more.");
    assertThatThrownBy(DRAFT.withItems(sheet)::instance)
        .hasMessageStartingWith("Row 2 of the items");
  }

  @Test
  void recoveryKeepsFaultsAndTheTypesOfAttributes(@TempDir Path folder) throws IOException {
    DraftFiles.write(
        DRAFT.withItems(DRAFT.items().edited(Map.of(1, Map.of(column("length"), "long")))), folder);
    InstanceDraft back = DraftFiles.read(folder);
    assertThat(back.items().rows().get(1).text(column("length"))).isEqualTo("long");
    assertThat(
            back.withItems(back.items().edited(Map.of(1, Map.of(column("length"), "1"))))
                .instance())
        .isEqualTo(INSTANCE);
  }

  @Test
  void aFitSurvivesAnInexactConversion() {
    Instance inches = DRAFT.convertedTo(new Units("in", "kg")).instance();
    assertThat(inches.items().get(0).size().z().multiply(BigDecimal.valueOf(3)))
        .isLessThanOrEqualTo(inches.bins().get(0).size().z());
  }

  @Test
  void pastedCellsReplaceThoseUnderThemAndAddRowsBeyond() {
    Sheet<Item> sheet = Pasting.paste(DRAFT.items(), METRIC, "4\t5\t6\n7\t8\t9\n", List.of(1), 1);
    assertThat(sheet.values()).extracting(Item::id).containsExactly(ODD.id(), "plain", "item-3");
    assertThat(sheet.values().get(1).size()).isEqualTo(Vector.of(4, 5, 6));
  }

  @Test
  void pastedHeadingsMayBeThoseOfAnyItemList() {
    Sheet<Item> sheet =
        Pasting.paste(
            DRAFT.items(),
            METRIC,
            "Artikel\tAbmessungen (mm)\tMenge\nMüsli\t400 x 300 x 250\t18\n",
            List.of(0, 1),
            0);
    assertThat(sheet.values())
        .last()
        .isEqualTo(Item.builder("Müsli", Vector.of(40, 30, 25)).quantity(18).build());
  }
}
