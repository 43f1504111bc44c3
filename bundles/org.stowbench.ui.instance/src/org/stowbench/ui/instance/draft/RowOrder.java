package org.stowbench.ui.instance.draft;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which rows of a sheet are shown, and in what order. Sorting and filtering leave the file's order
 * alone, and an edit neither moves a row nor hides it, so that nothing jumps away under the cursor.
 */
public final class RowOrder {
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final int PADDED_DIGITS = 18;

  private Optional<Column> sorted = Optional.empty();
  private boolean descending;

  private Set<Long> hidden = Set.of();
  private Map<Long, Integer> ranks = Map.of();
  private List<Integer> indexes = List.of();

  /** The sheet's index of each shown row. */
  public List<Integer> indexes() {
    return indexes;
  }

  /** 1 if the rows ascend by this column, -1 if they descend, and otherwise 0. */
  public int direction(Column column) {
    return sorted.filter(column::equals).isEmpty() ? 0 : descending ? -1 : 1;
  }

  /** Goes from ascending to descending, and then back to the file's order. */
  public void toggleSort(Sheet<?> sheet, Column column) {
    int before = direction(column);
    sorted = before < 0 ? Optional.empty() : Optional.of(column);
    descending = before > 0;
    ranks = sorted.map(by -> rank(sheet, by)).orElse(Map.of());
    follow(sheet);
  }

  /** Shows the rows that have each of the words in some cell. */
  public void filter(Sheet<?> sheet, String filter) {
    List<String> words = List.of(filter.strip().toLowerCase(Locale.ROOT).split(" +"));
    hidden =
        filter.isBlank()
            ? Set.of()
            : sheet.rows().stream()
                .filter(row -> !matches(sheet, row, words))
                .map(Row::key)
                .collect(Collectors.toSet());
    follow(sheet);
  }

  /** Takes in an edit. New rows come last. */
  public void follow(Sheet<?> sheet) {
    List<? extends Row<?>> rows = sheet.rows();
    Stream<Integer> shown =
        IntStream.range(0, rows.size())
            .filter(index -> hidden.isEmpty() || !hidden.contains(rows.get(index).key()))
            .boxed();
    if (sorted.isPresent()) {
      int[] rank =
          rows.stream().mapToInt(row -> ranks.getOrDefault(row.key(), Integer.MAX_VALUE)).toArray();
      shown = shown.sorted(Comparator.comparingInt(index -> rank[index]));
    }
    indexes = shown.toList();
  }

  private static boolean matches(Sheet<?> sheet, Row<?> row, List<String> words) {
    StringJoiner all = new StringJoiner(" ");
    sheet.columns().forEach(column -> all.add(row.text(column)));
    String text = all.toString().toLowerCase(Locale.ROOT);
    return words.stream().allMatch(text::contains);
  }

  private Map<Long, Integer> rank(Sheet<?> sheet, Column column) {
    record Entry(long key, boolean empty, BigDecimal number, String text) {}
    Comparator<Entry> ascending = Comparator.comparing(Entry::number).thenComparing(Entry::text);
    Map<Long, Integer> ranked = new HashMap<>();
    sheet.rows().stream()
        .map(
            row -> {
              String text = row.text(column).isEmpty() ? column.blank() : row.text(column);
              Optional<BigDecimal> number = Cells.decimal(text);
              return new Entry(
                  row.key(),
                  column.isNumeric() ? number.isEmpty() : text.isEmpty(),
                  number.orElse(BigDecimal.ZERO),
                  number.isPresent() ? "" : natural(text));
            })
        .sorted(
            Comparator.comparing(Entry::empty)
                .thenComparing(descending ? ascending.reversed() : ascending))
        .forEachOrdered(entry -> ranked.put(entry.key(), ranked.size()));
    return ranked;
  }

  /** A key by which {@code box-9} comes before {@code box-10}. */
  private static String natural(String text) {
    return DIGITS
        .matcher(text.toLowerCase(Locale.ROOT))
        .replaceAll(
            run -> "0".repeat(Math.max(0, PADDED_DIGITS - run.group().length())) + run.group());
  }
}
