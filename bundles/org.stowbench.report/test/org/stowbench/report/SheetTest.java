package org.stowbench.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Vector;
import org.stowbench.core.verify.Verdict;
import org.stowbench.formats.Input;
import org.stowbench.formats.table.PlacementSheet;

class SheetTest {
  private static List<CSVRecord> csv(Verdict verdict) throws IOException {
    String text = new String(Samples.write("csv", verdict), StandardCharsets.UTF_8);
    assertThat(text)
        .startsWith(
            "\uFEFFbin,bin type,step,item,x,y,z,orientation,reversed,length,width,height,shelves,");
    return CSVParser.parse(text.substring(1), CSVFormat.RFC4180.builder().setHeader().get())
        .getRecords();
  }

  private static List<Row> sheet(Verdict verdict, String name) throws IOException {
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(new ByteArrayInputStream(Samples.write("xlsx", verdict)))) {
      List<Row> rows = workbook.findSheet(name).orElseThrow().read();
      return rows.subList(1, rows.size());
    }
  }

  @Test
  void aRowHasTheExactPlaceAndTheExtentsAsPlaced() throws IOException {
    Item item =
        Item.builder("tea", Vector.of(50, 30, 20))
            .centreOfMass(Vector.of(1, 1, 1))
            .group("dry")
            .stop(2)
            .build();
    Placement placement =
        new Placement(
            "tea",
            new Vector(new BigDecimal("0.1"), new BigDecimal("0.000001"), BigDecimal.ZERO),
            Pose.parse("wlh", "x"));
    List<BigDecimal> shelves = List.of(BigDecimal.valueOf(60), new BigDecimal("100.5"));
    Verdict verdict =
        Samples.judge(
            List.of(Samples.PALLET),
            List.of(item),
            List.of(new PackedBin("euro-pallet", shelves, List.of(placement))),
            RuleSpec.of("shelves"));
    assertThat(csv(verdict).get(0).toList())
        .containsExactly(
            "1",
            "euro-pallet",
            "1",
            "tea",
            "0.1",
            "0.000001",
            "0",
            "wlh",
            "x",
            "30",
            "50",
            "20",
            "60|100.5",
            "0",
            "dry",
            "2",
            "cm",
            "kg",
            "");
    assertThat(sheet(verdict, "Placements").get(0).getCell(5).asNumber())
        .isEqualByComparingTo("0.000001");
  }

  @Test
  void noNameIsAFormulaInCsv() throws IOException {
    assertThat(csv(Samples.oddNames()))
        .extracting(row -> row.get("item"))
        .contains("'=1+1", "'@SUM(A1)", "'-5", "''quoted", "<b>", "a,\"b\"\nc", "ქართული");
  }

  @Test
  void everyNameIsTextInAWorkbook() throws IOException {
    List<Row> rows = sheet(Samples.oddNames(), "Placements");
    assertThat(rows).extracting(row -> row.getCell(3).getType()).containsOnly(CellType.STRING);
    assertThat(rows).extracting(row -> row.getCellText(3)).isEqualTo(Samples.ODD_NAMES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xlsx"})
  void aSheetReadsBackAsTheSameBins(String format, @TempDir Path folder) throws IOException {
    Item motor =
        Item.builder("motor", Vector.of(50, 30, 20)).centreOfMass(Vector.of(1, 1, 1)).build();
    Placement turned =
        new Placement(
            "motor",
            new Vector(new BigDecimal("1.125"), new BigDecimal("0.5"), BigDecimal.ZERO),
            Pose.parse("wlh", "x"));
    PackedBin shelved =
        new PackedBin(
            "euro-pallet",
            List.of(BigDecimal.valueOf(60), new BigDecimal("100.125")),
            List.of(turned));
    Verdict awkward =
        Samples.judge(
            List.of(Samples.PALLET),
            List.of(motor),
            List.of(Samples.pallet("motor", 0), shelved),
            RuleSpec.of("shelves"));
    for (Verdict verdict :
        List.of(
            Samples.fourPallets(),
            Samples.oddNames(),
            Samples.overlapping(),
            Samples.partial(),
            awkward)) {
      Path file =
          Files.write(folder.resolve("placements." + format), Samples.write(format, verdict));
      assertThat(PlacementSheet.read(Input.of(file), verdict.problem()))
          .isEqualTo(verdict.plan().bins());
    }
  }

  @Test
  void everyRowOfAnInvalidPlanSaysSo() throws IOException {
    List<String> notes = csv(Samples.overlapping()).stream().map(row -> row.get("note")).toList();
    assertThat(notes).hasSize(3).allMatch(note -> note.startsWith("PLAN NOT VALID"));
    assertThat(notes).filteredOn(note -> note.contains("overlaps")).hasSize(2);
    assertThat(sheet(Samples.overlapping(), "Violations").get(0).getCellText(2))
        .contains("overlaps");
  }

  @Test
  void aPartialPlanSaysWhatIsLeft() throws IOException {
    assertThat(csv(Samples.partial()).get(0).get("note")).isEqualTo("PARTIAL: 2 boxes not placed");
    assertThat(sheet(Samples.partial(), "Unplaced").get(0).getCellText(0)).isEqualTo("piano");
  }

  @Test
  void aLongPlanKeepsEveryRowAndNamesItsTwins() throws IOException {
    Verdict verdict =
        Samples.judge(
            List.of(Samples.PALLET),
            List.of(Samples.carton("tea", 6000)),
            Collections.nCopies(200, Samples.pallet("tea", 30)));
    assertThat(sheet(verdict, "Placements"))
        .extracting(row -> row.getCellText(0) + "/" + row.getCellText(2))
        .hasSize(6000)
        .doesNotHaveDuplicates()
        .endsWith("200/30");
    assertThat(sheet(verdict, "Bins").get(199).getCellText(7)).isEqualTo("1");
  }
}
