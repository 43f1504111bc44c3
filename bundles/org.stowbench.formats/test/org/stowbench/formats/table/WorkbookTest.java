package org.stowbench.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Value;
import org.stowbench.formats.InputOptions;
import org.stowbench.formats.Samples;

class WorkbookTest {
  private static final InputOptions PALLET = InputOptions.NONE.withBin("euro-pallet");

  @TempDir Path folder;

  private Path workbook(Consumer<Worksheet> change, String... sheets) throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        org.dhatim.fastexcel.Workbook workbook =
            new org.dhatim.fastexcel.Workbook(out, "Test", "1.0")) {
      for (String name : sheets) {
        Worksheet sheet = workbook.newWorksheet(name);
        List<String> header = List.of("id", "length", "width", "height");
        IntStream.range(0, 4).forEach(column -> sheet.value(0, column, header.get(column)));
        sheet.value(1, 0, name);
        IntStream.range(1, 4).forEach(column -> sheet.value(1, column, 20));
        change.accept(sheet);
      }
    }
    return file;
  }

  private static Item first(Path file, InputOptions options) {
    return Samples.INPUTS.open(file, options).instance().items().get(0);
  }

  @Test
  void theSampleIsTheSameAsCsvAndAsAWorkbook() {
    assertThat(Samples.INPUTS.open(Samples.project("examples/order.xlsx"), PALLET).instance())
        .isEqualTo(Samples.INPUTS.open(Samples.project("examples/order.csv"), PALLET).instance());
  }

  @Test
  void numbersAreReadAsTheirCellsShowThem() throws IOException {
    Path file =
        workbook(
            sheet -> {
              sheet.value(1, 0, 42);
              sheet.style(1, 0).format("00000").set();
              sheet.value(1, 1, 10 * (0.1 + 0.2));
              sheet.value(1, 2, 1.125);
              sheet.style(1, 3).format("0.0\\ \"cm\"").set();
            },
            "Items");
    Item item = first(file, PALLET);
    assertThat(item.id() + ": " + item.size().sizeText()).isEqualTo("00042: 3 x 1.125 x 20");
  }

  @Test
  void aDateOrAFormulaWithoutAResultIsNoSize() throws IOException {
    Path file =
        workbook(
            sheet -> {
              sheet.value(1, 1, LocalDate.of(2024, 5, 1));
              sheet.style(1, 1).format("dd.mmm").set();
              sheet.formula(1, 2, "1+1");
            },
            "Items");
    assertThatThrownBy(() -> first(file, PALLET))
        .hasMessageContainingAll("\"2024-05-01\" is not a number", "=1+1 has no result");
  }

  @Test
  void oneOfSeveralListsMustBeChosen() throws IOException {
    Path file = workbook(sheet -> {}, "Monday", "Tuesday");
    assertThatThrownBy(() -> first(file, PALLET))
        .hasMessageContaining("\"Monday\", \"Tuesday\". Choose one with --sheet");
    assertThat(first(file, PALLET.withSetting("sheet", Value.of("tuesday"))).id())
        .isEqualTo("Tuesday");
    assertThat(first(file, PALLET.withSetting("sheet", Value.of("2"))).id()).isEqualTo("Tuesday");
  }

  @Test
  void oneWorkbookHoldsItemsAndCartons() throws IOException {
    Path file = workbook(sheet -> {}, "Cartons", "Goods");
    Instance instance =
        Samples.INPUTS.open(file, InputOptions.NONE.withBin(file.toString())).instance();
    assertThat(instance.bins()).extracting(Bin::id).containsExactly("Cartons");
    assertThat(instance.items()).extracting(Item::id).containsExactly("Goods");
  }

  @Test
  void aWorkbookThatUnpacksToFarMoreIsRefused() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      out.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      out.write(new byte[20 << 20]);
    }
    assertThatThrownBy(() -> first(Samples.file(folder, bytes.toByteArray()), PALLET))
        .hasMessageContaining("unpacks to 20 MB");
  }

  @Test
  void anOldWorkbookIsNamedAsSuch() {
    Path file = Samples.file(folder, HexFormat.of().parseHex("d0cf11e0a1b11ae100000000"));
    assertThatThrownBy(() -> first(file, PALLET)).hasMessageContaining("old .xls workbook");
  }
}
