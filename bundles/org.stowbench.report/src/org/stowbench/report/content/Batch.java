package org.stowbench.report.content;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.stowbench.core.InputException;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.verify.Finding;
import org.stowbench.core.verify.Verdict;

/**
 * Bins that are loaded alike.
 *
 * @param numbers their places in the plan, from 1
 * @param findings what is wrong with the first, and so with each
 */
public record Batch(List<Integer> numbers, PackedBin packed, List<Finding> findings) {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:\\s*([-–])\\s*(\\d{1,9})?)?");

  /**
   * The chosen bins of the plan, identical ones together.
   *
   * @param choice {@code all}, or numbers and ranges such as {@code 1-20,35,40-}
   */
  public static List<Batch> of(Verdict verdict, String choice) {
    List<PackedBin> bins = verdict.plan().bins();
    Map<Integer, List<Finding>> findings = findingsByBin(verdict);
    Map<PackedBin, List<Integer>> alike = new LinkedHashMap<>();
    chosen(choice, bins.size()).stream()
        .forEach(
            number ->
                alike.computeIfAbsent(bins.get(number - 1), bin -> new ArrayList<>()).add(number));
    List<Batch> batches = new ArrayList<>();
    alike.forEach(
        (packed, numbers) ->
            batches.add(
                new Batch(numbers, packed, findings.getOrDefault(numbers.get(0) - 1, List.of()))));
    return batches;
  }

  /** By the bin's place in the plan, from 0; those about the whole plan are under -1. */
  public static Map<Integer, List<Finding>> findingsByBin(Verdict verdict) {
    return verdict.findings().stream()
        .collect(Collectors.groupingBy(finding -> finding.bin().orElse(-1)));
  }

  private static BitSet chosen(String choice, int bins) {
    BitSet chosen = new BitSet();
    if (choice.strip().equalsIgnoreCase("all")) {
      chosen.set(1, bins + 1);
      return chosen;
    }
    for (String part : choice.split(",", -1)) {
      Matcher range = RANGE.matcher(part.strip());
      int first = range.matches() ? Integer.parseInt(range.group(1)) : 0;
      int last =
          first == 0 || range.group(2) == null
              ? first
              : range.group(3) == null ? bins : Integer.parseInt(range.group(3));
      if (first < 1 || first > bins || last < first) {
        throw InputException.inField(
            "bins",
            "bins is \""
                + choice
                + "\", and the plan has "
                + Wording.count(bins, "bin", "bins")
                + ". Give all, or the numbers of some, as in 1-20,35.");
      }
      chosen.set(first, Math.min(last, bins) + 1);
    }
    return chosen;
  }

  /** Such as {@code Bin 3} or {@code Bins 1–4, 7}. */
  public String name() {
    return (numbers.size() == 1 ? "Bin " : "Bins ") + Wording.ranges(numbers);
  }

  /** The name, with the count if there are several. */
  public String title() {
    return numbers.size() == 1
        ? name()
        : name() + " (" + Wording.number(numbers.size()) + " identical)";
  }
}
