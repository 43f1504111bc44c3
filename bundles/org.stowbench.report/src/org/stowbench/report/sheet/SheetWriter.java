package org.stowbench.report.sheet;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.stowbench.core.Decimals;

/** Fills one worksheet row by row, under a heading that stays in view and can filter. */
final class SheetWriter {
  /** The rows that a worksheet has under its heading. */
  static final int CAPACITY = Worksheet.MAX_ROWS - 1;

  /** A spreadsheet rounds a longer number, so such a one is written as text. */
  private static final int MOST_DIGITS = 15;

  private static final int MOST_CHARACTERS = 32_767;
  private static final int ROWS_HELD = 5_000;

  private final Worksheet sheet;
  private int row;

  /** {@code widths} has the columns that need more room than their headings, in characters. */
  SheetWriter(
      Workbook workbook,
      String name,
      List<String> headings,
      Map<String, Integer> widths,
      long rows) {
    sheet = workbook.newWorksheet(name);
    for (int column = 0; column < headings.size(); column++) {
      String heading = headings.get(column);
      sheet.value(0, column, heading);
      sheet.width(column, widths.getOrDefault(heading, Math.max(9, heading.length() + 4)));
      sheet.style(0, column).bold().fillColor("DDE4EE").set();
    }
    sheet.freezePane(0, 1);
    sheet.setAutoFilter(0, 0, (int) rows, headings.size() - 1);
    sheet.repeatRows(0);
    sheet.pageOrientation("landscape");
    sheet.setFitToPage(true);
    sheet.fitToHeight((short) 0);
  }

  void add(List<?> cells) throws IOException {
    row++;
    int column = 0;
    for (Object cell : cells) {
      if (cell instanceof BigDecimal number && number.precision() > MOST_DIGITS) {
        sheet.value(row, column, Decimals.exact(number));
      } else if (cell instanceof Number number) {
        sheet.value(row, column, number);
      } else if (cell instanceof String text && !text.isEmpty()) {
        sheet.value(row, column, text.substring(0, Math.min(text.length(), MOST_CHARACTERS)));
      }
      column++;
    }
    if (row % ROWS_HELD == 0) {
      sheet.flush();
    }
  }

  void finish() throws IOException {
    sheet.finish();
  }
}
