package org.stowbench.formats.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What was assumed or passed over, with the rows that it concerns, for the summary. */
final class Remarks {
  private static final int MOST_LISTED = 10;

  private final Map<String, List<Integer>> rowsByRemark = new LinkedHashMap<>();

  void add(String remark, Table.Row row) {
    List<Integer> rows = rowsByRemark.computeIfAbsent(remark, first -> new ArrayList<>());
    if (rows.isEmpty() || rows.get(rows.size() - 1) != row.number()) {
      rows.add(row.number());
    }
  }

  List<String> notes() {
    return rowsByRemark.entrySet().stream()
        .map(entry -> entry.getKey() + ": " + rows(entry.getValue()) + ".")
        .toList();
  }

  static String rows(List<Integer> numbers) {
    return (numbers.size() == 1 ? "row " : "rows ")
        + numbers.stream().limit(MOST_LISTED).map(String::valueOf).collect(Collectors.joining(", "))
        + (numbers.size() > MOST_LISTED ? " and " + (numbers.size() - MOST_LISTED) + " more" : "");
  }
}
