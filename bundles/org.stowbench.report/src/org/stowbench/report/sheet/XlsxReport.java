package org.stowbench.report.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.stowbench.core.InputException;
import org.stowbench.core.exchange.Report;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.rule.Load;
import org.stowbench.core.verify.Finding;
import org.stowbench.core.verify.Verdict;
import org.stowbench.report.content.Fact;
import org.stowbench.report.content.Summary;
import org.stowbench.report.content.Wording;

/** A workbook with the placements, the bins, the summary, and whatever is unplaced or wrong. */
public final class XlsxReport implements Report {
  private static final Map<String, Integer> WIDTHS =
      Map.of(
          "bin type",
          20,
          "item",
          32,
          "group",
          16,
          "note",
          50,
          "reason",
          90,
          "rule",
          18,
          "violation",
          120,
          "subject",
          14,
          "value",
          100,
          "weight",
          12);

  @Override
  public void write(Verdict verdict, Settings settings, OutputStream out) throws IOException {
    PlacementRows placements = new PlacementRows(verdict);
    long rows = Math.max(placements.count(), verdict.findings().size());
    if (rows > SheetWriter.CAPACITY) {
      throw new InputException(
          "The plan needs "
              + Wording.number(rows)
              + " rows, and a worksheet holds "
              + Wording.number(SheetWriter.CAPACITY)
              + ". Write it as .csv instead.");
    }
    try (Workbook workbook = new Workbook(out, "Stowbench", null)) {
      SheetWriter sheet =
          new SheetWriter(
              workbook, "Placements", PlacementRows.HEADINGS, WIDTHS, placements.count());
      placements.writeTo(sheet::add);
      sheet.finish();
      add(
          workbook,
          "Bins",
          List.of(
              "bin",
              "bin type",
              "boxes",
              "fill %",
              "weight",
              "load height",
              "load length",
              "same as bin"),
          bins(verdict));
      add(
          workbook,
          "Unplaced",
          List.of("item", "quantity", "reason"),
          verdict.plan().unplaced().stream()
              .map(left -> List.<Object>of(left.item(), left.quantity(), left.reason()))
              .toList());
      add(
          workbook,
          "Violations",
          List.of("bin", "rule", "violation"),
          verdict.findings().stream().map(XlsxReport::violation).toList());
      add(workbook, "Summary", List.of("subject", "value"), summary(new Summary(verdict)));
    }
  }

  private static void add(
      Workbook workbook, String name, List<String> headings, List<List<Object>> rows)
      throws IOException {
    if (!rows.isEmpty()) {
      SheetWriter sheet = new SheetWriter(workbook, name, headings, WIDTHS, rows.size());
      for (List<Object> row : rows) {
        sheet.add(row);
      }
      sheet.finish();
    }
  }

  private static List<List<Object>> bins(Verdict verdict) {
    Map<PackedBin, Integer> firsts = new HashMap<>();
    List<List<Object>> rows = new ArrayList<>();
    for (PackedBin packed : verdict.plan().bins()) {
      int number = rows.size() + 1;
      int first = firsts.computeIfAbsent(packed, bin -> number);
      Load load = verdict.problem().load(packed);
      BigDecimal fill = Wording.percentage(load.volume(), load.bin().volume());
      rows.add(
          List.of(
              number,
              packed.bin(),
              load.boxes().size(),
              fill,
              load.weight(),
              load.height(),
              load.span(Axis.X),
              first == number ? "" : first));
    }
    return rows;
  }

  private static List<Object> violation(Finding finding) {
    return List.of(
        finding.bin().isPresent() ? finding.bin().getAsInt() + 1 : "",
        finding.rule(),
        finding.message());
  }

  private static List<List<Object>> summary(Summary summary) {
    List<Fact> facts =
        new ArrayList<>(
            List.of(
                new Fact("Name", summary.title()),
                new Fact("Status", summary.standing().sentence())));
    facts.addAll(summary.totals());
    facts.addAll(summary.facts());
    return facts.stream().map(fact -> List.<Object>of(fact.label(), fact.value())).toList();
  }
}
