package org.stowbench.ui;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;

/** Cells as the text that spreadsheets put on the clipboard: tabs, lines and quotes. */
public final class Tabular {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT
          .builder()
          .setDelimiter('\t')
          .setRecordSeparator('\n')
          .setIgnoreEmptyLines(false)
          .setTrailingData(true)
          .setLenientEof(true)
          .get();

  /** What a spreadsheet would run as a formula, unless an apostrophe stands before it. */
  private static final Pattern FORMULA = Pattern.compile("(?s)'*([=@]|[+-](?![\\d.]*%?$)).*");

  private Tabular() {}

  public static String text(List<List<String>> rows) {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter printer = FORMAT.print(text)) {
      for (List<String> row : rows) {
        printer.printRecord(
            row.stream().map(cell -> FORMULA.matcher(cell).matches() ? "'" + cell : cell));
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  public static List<List<String>> rows(String text) {
    try (CSVParser parser = CSVParser.parse(text, FORMAT)) {
      return parser.stream().map(Tabular::cells).toList();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private static List<String> cells(CSVRecord row) {
    return row.stream()
        .map(
            cell ->
                cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell)
        .toList();
  }
}
