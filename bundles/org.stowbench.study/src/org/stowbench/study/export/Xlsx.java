package org.stowbench.study.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.stowbench.core.model.Value;
import org.stowbench.study.analysis.Analysis;
import org.stowbench.study.analysis.Comparison;
import org.stowbench.study.analysis.Overview;
import org.stowbench.study.analysis.Table;
import org.stowbench.study.results.Design;
import org.stowbench.study.results.Results;

/** The runs on one sheet, the overview on another, and a sheet of tables for each comparison. */
final class Xlsx {
  private static final int LONGEST_TEXT = 32_000;
  private static final int LONGEST_SHEET_NAME = 26;
  private static final int WIDEST_COLUMN = 45;

  private Xlsx() {}

  static void write(Results results, List<Comparison> comparisons, OutputStream out)
      throws IOException {
    try (Workbook book = new Workbook(out, "Stowbench", "1.0")) {
      runs(results, book.newWorksheet("Runs"));
      tables(
          List.of(
              Overview.outcomes(results), Overview.troubles(results), Overview.provenance(results)),
          book.newWorksheet("Overview"));
      for (int i = 0; i < comparisons.size(); i++) {
        Comparison comparison = comparisons.get(i);
        String name = comparison.focus().label().replaceAll("[\\\\/?*\\[\\]:'\\p{Cntrl}]", " ");
        Worksheet sheet =
            book.newWorksheet(
                (i + 1)
                    + " "
                    + name.substring(0, Math.min(name.length(), LONGEST_SHEET_NAME)).strip());
        tables(Analysis.all(comparison), sheet);
      }
    }
  }

  private static void runs(Results results, Worksheet sheet) {
    RunSheet runs = new RunSheet(results);
    List<String> headers = runs.headers();
    for (int column = 0; column < headers.size(); column++) {
      sheet.value(0, column, headers.get(column));
    }
    sheet.range(0, 0, 0, headers.size() - 1).style().bold().set();
    sheet.freezePane(0, 1);
    int line = 1;
    for (Design.Trial trial : results.trials()) {
      List<Value> row = runs.row(trial);
      for (int column = 0; column < row.size(); column++) {
        if (row.get(column) instanceof Value.Number number) {
          sheet.value(line, column, number.value());
        } else {
          text(sheet, line, column, row.get(column).text());
        }
      }
      line++;
    }
  }

  private static void tables(List<Table> tables, Worksheet sheet) {
    Map<Integer, Integer> widths = new HashMap<>();
    int line = 0;
    for (Table table : tables) {
      text(sheet, line, 0, table.title());
      sheet.style(line++, 0).bold().fontSize(13).set();
      text(sheet, line++, 0, table.note());
      for (int column = 0; column < table.headers().size(); column++) {
        text(sheet, line, column, table.headers().get(column));
        sheet
            .style(line, column)
            .bold()
            .fillColor("E8ECF1")
            .horizontalAlignment(column < table.labels() ? "left" : "right")
            .set();
        widths.merge(column, table.headers().get(column).length(), Math::max);
      }
      for (List<Table.Entry> row : table.rows()) {
        line++;
        for (int column = 0; column < row.size(); column++) {
          entry(sheet, line, column, row.get(column));
          widths.merge(column, row.get(column).text().length(), Math::max);
        }
      }
      line += 2;
    }
    widths.forEach((column, width) -> sheet.width(column, Math.min(WIDEST_COLUMN, width + 3)));
  }

  private static void entry(Worksheet sheet, int line, int column, Table.Entry entry) {
    entry
        .number()
        .ifPresentOrElse(
            number -> sheet.value(line, column, number),
            () -> text(sheet, line, column, entry.text()));
    if (entry.mark() == Table.Mark.BEST) {
      sheet.style(line, column).bold().fillColor("DDF1E2").set();
    } else if (entry.mark() == Table.Mark.FLAWED) {
      sheet.style(line, column).italic().fontColor("B3261E").set();
    }
  }

  private static void text(Worksheet sheet, int line, int column, String text) {
    if (!text.isEmpty()) {
      sheet.value(line, column, text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
    }
  }
}
