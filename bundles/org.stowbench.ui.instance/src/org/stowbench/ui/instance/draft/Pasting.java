package org.stowbench.ui.instance.draft;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stowbench.core.model.Units;
import org.stowbench.formats.table.Measure;
import org.stowbench.formats.table.Unit;
import org.stowbench.ui.Tabular;

/** Puts cells from a spreadsheet into a sheet. */
public final class Pasting {
  private static final Pattern HEADING = Pattern.compile("(?s)(.*?)\\s*(?:[(\\[](.*)[)\\]])?");
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "name",
          "id",
          "sku",
          "id",
          "article",
          "id",
          "l",
          "length",
          "w",
          "width",
          "h",
          "height",
          "pcs",
          "quantity");

  /** A pasted column, whose heading may name the unit of its numbers. */
  private record Target(int position, Column column, String unit) {}

  private Pasting() {}

  /**
   * The sheet with the cells from a corner on. Rows that do not fit are added, and so are all if
   * the first is one of headings, which then say where each column goes.
   *
   * @param rows the sheet's indexes of the rows from the corner down
   */
  public static <T> Sheet<T> paste(
      Sheet<T> sheet, Units units, String text, List<Integer> rows, int column) {
    List<List<String>> cells = Tabular.rows(text);
    List<Target> headed = cells.size() > 1 ? headings(sheet, cells.get(0)) : List.of();
    boolean foreign =
        cells.size() > 1
            && cells.get(0).size() > Math.max(2, headed.size())
            && cells.get(0).stream().noneMatch(Measure::isNumeric);
    Optional<List<T>> values = foreign ? sheet.schema().makeOut(text, units) : Optional.empty();
    if (values.isPresent()) {
      return sheet.plusValues(values.get());
    }
    boolean hasHeadings = headed.size() >= 3;
    List<Target> targets =
        hasHeadings
            ? headed
            : IntStream.range(column, sheet.columns().size())
                .mapToObj(index -> new Target(index - column, sheet.columns().get(index), ""))
                .toList();
    Map<Integer, Map<Column, String>> edits = new HashMap<>();
    List<Map<Column, String>> added = new ArrayList<>();
    for (int line = hasHeadings ? 1 : 0; line < cells.size(); line++) {
      Map<Column, String> texts = texts(cells.get(line), targets, units);
      if (!hasHeadings && line < rows.size()) {
        edits.put(rows.get(line), texts);
      } else if (!texts.values().stream().allMatch(String::isEmpty)) {
        added.add(texts);
      }
    }
    return sheet.edited(edits).plus(added);
  }

  private static Map<Column, String> texts(List<String> line, List<Target> targets, Units units) {
    Map<Column, String> texts = new LinkedHashMap<>();
    for (Target target : targets) {
      if (target.position() < line.size()) {
        Column column = target.column();
        String text = column.tidy(line.get(target.position()), units);
        boolean bare =
            Measure.isNumeric(text) && line.get(target.position()).strip().matches("[\\d.,' ]+");
        Units given = new Units(target.unit(), target.unit());
        texts.putIfAbsent(
            column, bare ? column.convert(text, given, units, RoundingMode.HALF_UP) : text);
      }
    }
    return texts;
  }

  private static List<Target> headings(Sheet<?> sheet, List<String> first) {
    List<Target> targets = new ArrayList<>();
    for (int position = 0; position < first.size(); position++) {
      Matcher heading = HEADING.matcher(first.get(position).strip());
      heading.matches();
      String word = plain(heading.group(1));
      String unit = Objects.requireNonNullElse(heading.group(2), "");
      for (Column column : sheet.columns()) {
        if (word.equals(plain(column.label()))
            || SYNONYMS.getOrDefault(word, word).equals(plain(column.key()))) {
          boolean suits =
              Unit.find(unit)
                  .filter(found -> found.isLength() == (column.kind() != Column.Kind.WEIGHT))
                  .isPresent();
          targets.add(new Target(position, column, suits ? unit : ""));
          break;
        }
      }
    }
    return targets;
  }

  private static String plain(String word) {
    return word.toLowerCase(Locale.ROOT).replaceAll("[\\s_.-]", "");
  }
}
