package org.stowbench.report.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.stowbench.core.Decimals;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Side;
import org.stowbench.core.rule.Box;
import org.stowbench.core.rule.Load;
import org.stowbench.core.verify.Finding;
import org.stowbench.core.verify.Verdict;
import org.stowbench.report.content.Batch;
import org.stowbench.report.content.Standing;

/** A plan as a table with one row for each box. A cell is a {@link String} or a {@link Number}. */
final class PlacementRows {
  static final List<String> HEADINGS =
      List.of(
          "bin",
          "bin type",
          "step",
          "item",
          "x",
          "y",
          "z",
          "orientation",
          "reversed",
          "length",
          "width",
          "height",
          "shelves",
          "weight",
          "group",
          "stop",
          "length unit",
          "weight unit",
          "note");

  private final Verdict verdict;
  private final Standing standing;
  private final Map<Integer, List<Finding>> findings;

  /** Takes rows one at a time, so that a million need not be held. */
  @FunctionalInterface
  interface Sink {
    void accept(List<Object> row) throws IOException;
  }

  PlacementRows(Verdict verdict) {
    this.verdict = verdict;
    standing = Standing.of(verdict);
    findings = Batch.findingsByBin(verdict);
  }

  long count() {
    return verdict.plan().bins().stream()
        .mapToLong(bin -> Math.max(1, bin.placements().size()))
        .sum();
  }

  /** An empty bin has one row with no item, and a plan with no bins one with only its warning. */
  void writeTo(Sink sink) throws IOException {
    List<PackedBin> bins = verdict.plan().bins();
    if (bins.isEmpty() && standing.kind() != Standing.Kind.VALID) {
      List<Object> row = blank();
      put(row, "note", standing.sentence());
      sink.accept(row);
    }
    for (int bin = 0; bin < bins.size(); bin++) {
      Load load = verdict.problem().load(bins.get(bin));
      Map<Integer, String> faults = faults(bin);
      List<Object> shared = binCells(bin, load);
      if (load.boxes().isEmpty()) {
        put(shared, "note", note(bin == 0, faults.getOrDefault(0, "")));
        sink.accept(shared);
      }
      for (Box box : load.boxes()) {
        List<Object> row = new ArrayList<>(shared);
        putBox(row, box);
        put(row, "note", note(bin == 0 && box.index() == 0, faults.getOrDefault(box.index(), "")));
        sink.accept(row);
      }
    }
  }

  /** The first violation of each box; one of a whole bin or plan goes to its first box. */
  private Map<Integer, String> faults(int bin) {
    Map<Integer, String> faults = new HashMap<>();
    for (int owner : bin == 0 ? List.of(bin, -1) : List.of(bin)) {
      for (Finding finding : findings.getOrDefault(owner, List.of())) {
        for (int box : finding.placements().isEmpty() ? List.of(0) : finding.placements()) {
          faults.putIfAbsent(box, finding.rule() + ": " + finding.message());
        }
      }
    }
    return faults;
  }

  /** Every row of an invalid plan says so, since rows get sorted, filtered and copied. */
  private String note(boolean first, String fault) {
    return switch (standing.kind()) {
      case INVALID -> ("PLAN NOT VALID. " + fault).strip();
      case PARTIAL -> first ? standing.headline() : "";
      case VALID -> "";
    };
  }

  private static List<Object> binCells(int bin, Load load) {
    List<Object> row = blank();
    put(row, "bin", bin + 1);
    put(row, "bin type", load.bin().id());
    put(
        row,
        "shelves",
        load.shelves().stream().map(Decimals::exact).collect(Collectors.joining("|")));
    put(row, "length unit", load.units().length());
    put(row, "weight unit", load.units().weight());
    return row;
  }

  private static void putBox(List<Object> row, Box box) {
    put(row, "step", box.index() + 1);
    put(row, "item", box.item().id());
    for (Side side : Side.values()) {
      Axis axis = side.unturned();
      put(row, axis.id(), box.low().along(axis));
      put(row, side.id(), box.extent().along(axis));
    }
    put(row, "orientation", box.placement().pose().orientation().id());
    put(row, "reversed", box.placement().pose().reversedText());
    put(row, "weight", box.item().weight());
    put(row, "group", box.item().group().orElse(""));
    box.item().stop().ifPresent(stop -> put(row, "stop", stop));
  }

  private static List<Object> blank() {
    return new ArrayList<>(Collections.nCopies(HEADINGS.size(), ""));
  }

  private static void put(List<Object> row, String heading, Object value) {
    row.set(HEADINGS.indexOf(heading), value);
  }
}
