package org.stowbench.report.sheet;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.stowbench.core.Decimals;
import org.stowbench.core.exchange.Report;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.verify.Verdict;

/** The placements as CSV. */
public final class CsvReport implements Report {
  /** What starts a formula in a spreadsheet, and the apostrophe that guards against one. */
  private static final String GUARDED = "=+-@\t\r'";

  /** Without it, Excel reads UTF-8 as the system's code page. */
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  @Override
  public void write(Verdict verdict, Settings settings, OutputStream out) throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    writer.write(BYTE_ORDER_MARK);
    try (CSVPrinter printer = new CSVPrinter(writer, CSVFormat.RFC4180)) {
      printer.printRecord(PlacementRows.HEADINGS);
      new PlacementRows(verdict)
          .writeTo(row -> printer.printRecord(row.stream().map(CsvReport::text).toList()));
    }
  }

  private static String text(Object cell) {
    if (cell instanceof String text) {
      return !text.isEmpty() && GUARDED.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }
    return cell instanceof BigDecimal number ? Decimals.exact(number) : cell.toString();
  }
}
