package org.stowbench.formats.table;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.stowbench.core.Decimals;
import org.stowbench.core.InputException;
import org.stowbench.formats.Input;

/** Reads the visible sheets of an XLSX file. */
final class Workbook {
  private static final long MOST_UNPACKED = 1L << 30;

  /** Real sheets shrink to about a tenth. A part that is large and shrinks far more is no list. */
  private static final int MOST_RATIO = 200;

  private static final long SMALL_PART = 16L << 20;
  private static final long MOST_CELLS = 60_000_000;

  /** A spreadsheet shows 15 digits; any more are the noise of binary arithmetic. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^]]*]|_.");
  private static final Pattern UNIT_FORMAT =
      Pattern.compile("[#0,.]+((?:[ ]|\\\\.|\"[^\"]*\"){1,12})");
  private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

  private final Input input;
  private final Map<String, Boolean> dateFormats = new HashMap<>();
  private long cells;

  private Workbook(Input input) {
    this.input = input;
  }

  static List<Table> read(Input input) {
    try {
      return new Workbook(input).tables();
    } catch (InputException explained) {
      throw explained;
    } catch (IOException | RuntimeException fault) {
      // The library has no one exception for a damaged file.
      throw new InputException(
          input.name()
              + " is damaged, or is an archive but no XLSX workbook. Open it in a spreadsheet and save it as XLSX or CSV.");
    }
  }

  private List<Table> tables() throws IOException {
    checkSize();
    List<Table> tables = new ArrayList<>();
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(input.open(), new ReadingOptions(true, true))) {
      for (Sheet sheet : workbook.getSheets().toList()) {
        if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
          tables.add(table(sheet));
        }
      }
    }
    if (tables.isEmpty()) {
      throw new InputException(
          input.name() + " has no visible sheet. Unhide the one with the list.");
    }
    return tables;
  }

  /** Refuses by the declared sizes at once, and then holds each part to its word. */
  private void checkSize() throws IOException {
    byte[] bytes = input.open().readAllBytes();
    try (ZipFile archive =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      List<ZipArchiveEntry> parts = Collections.list(archive.getEntries());
      double total = parts.stream().mapToDouble(ZipArchiveEntry::getSize).sum();
      if (total > MOST_UNPACKED
          || total > SMALL_PART && total > (double) bytes.length * MOST_RATIO) {
        throw new InputException(
            input.name()
                + " unpacks to "
                + ((long) total >> 20)
                + " MB, and the limit is "
                + (MOST_UNPACKED >> 20)
                + " MB or "
                + MOST_RATIO
                + " times its own size. Save only the list, as CSV.");
      }
      for (ZipArchiveEntry part : parts) {
        try (InputStream in = archive.getInputStream(part)) {
          in.skipNBytes(part.getSize());
          if (in.read() >= 0) {
            throw new IOException(part.getName() + " is larger than it says");
          }
        }
      }
    }
  }

  private Table table(Sheet sheet) throws IOException {
    Table.Builder table = new Table.Builder(input.name());
    List<Integer> hidden = new ArrayList<>();
    try (Stream<Row> rows = sheet.openStream()) {
      rows.forEach(
          row -> {
            cells += row.getCellCount();
            if (cells > MOST_CELLS) {
              throw new InputException(
                  input.name()
                      + " has more than the 60 million cells that can be read. Save only the list, as CSV.");
            }
            List<Table.Cell> converted = new ArrayList<>();
            for (int column = 0; column < row.getCellCount(); column++) {
              converted.add(
                  row.getOptionalCell(column)
                      .map(cell -> cell(table, cell))
                      .orElse(Table.Cell.EMPTY));
            }
            int before = table.rows().size();
            table.add(row.getRowNum(), converted);
            if (row.isHidden() && table.rows().size() > before) {
              hidden.add(row.getRowNum());
            }
          });
    }
    List<String> notes =
        hidden.isEmpty()
            ? List.of()
            : List.of("Hidden, but read all the same: " + Remarks.rows(hidden) + ".");
    return new Table(input.name(), sheet.getName(), table.rows(), Optional.empty(), notes);
  }

  private Table.Cell cell(Table.Builder table, Cell cell) {
    if (cell.getValue() instanceof BigDecimal number && Math.abs(number.scale()) < 100) {
      return number(table, number, Objects.requireNonNullElse(cell.getDataFormatString(), ""));
    }
    if (cell.getType() == CellType.ERROR) {
      return table.cell(Objects.requireNonNullElse(cell.getRawValue(), "#ERROR"), false);
    }
    boolean neverComputed = cell.getType() == CellType.FORMULA && cell.getValue() == null;
    return table.cell(neverComputed ? "=" + cell.getFormula() : cell.getText(), false);
  }

  /** The number as its cell shows it, where that changes what it means. */
  private Table.Cell number(Table.Builder table, BigDecimal number, String format) {
    String digits = Decimals.exact(number.scale() > 0 ? number.round(SHOWN) : number);
    if (format.isEmpty() || format.equals("General")) {
      return table.cell(digits, true);
    }
    if (dateFormats.computeIfAbsent(format, Workbook::isDate) && number.abs().doubleValue() < 3e6) {
      return table.cell(DAY_ZERO.plusDays(number.longValue()).toString(), false);
    }
    if (format.matches("0{2,30}") && digits.matches("\\d+")) {
      return table.cell("0".repeat(Math.max(0, format.length() - digits.length())) + digits, true);
    }
    Matcher suffix = UNIT_FORMAT.matcher(format);
    Optional<Unit> unit =
        suffix.matches() ? Unit.find(suffix.group(1).replaceAll("[\"\\\\]", "")) : Optional.empty();
    return table.cell(digits + unit.map(shown -> " " + shown.id()).orElse(""), true);
  }

  private static boolean isDate(String format) {
    return LITERAL.matcher(format).replaceAll("").matches("(?i)[dmy]+[-/. ,]+[dmy].*");
  }
}
