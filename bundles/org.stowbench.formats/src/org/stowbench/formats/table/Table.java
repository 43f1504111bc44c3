package org.stowbench.formats.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.stowbench.core.InputException;
import org.stowbench.core.solve.Solving;

/**
 * The cells of a text file or of one sheet.
 *
 * @param sheet empty for a text file
 * @param rows those that are not empty
 * @param separator between the cells of a text file
 */
record Table(
    String file, String sheet, List<Row> rows, Optional<Character> separator, List<String> notes) {
  /** The largest plan, and its titles. */
  static final int MOST_ROWS = Solving.MAX_PLACEMENTS + 100;

  static final int MOST_COLUMNS = 1000;

  private static final Pattern INVISIBLE =
      Pattern.compile("[\\x00\\x1A\\xAD\\u200B\\u200E\\u200F\\u202A-\\u202E\\u2060\\uFEFF]");
  private static final Pattern SPACE = Pattern.compile("\\h|\\R");

  /**
   * A cell, without the white space around it.
   *
   * @param numeric whether a workbook holds it as a number, so that its point is a decimal point
   */
  record Cell(String text, boolean numeric) {
    static final Cell EMPTY = new Cell("", false);

    boolean isEmpty() {
      return text.isEmpty();
    }
  }

  /** A row, with its number as a spreadsheet shows it. */
  record Row(int number, List<Cell> cells) {
    Cell cell(int column) {
      return column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    List<String> texts() {
      return cells.stream().map(Cell::text).toList();
    }

    List<String> filled() {
      return cells.stream().map(Cell::text).filter(text -> !text.isEmpty()).toList();
    }
  }

  /** The file and the sheet, for messages. */
  String name() {
    return sheet.isEmpty() ? file : file + ", sheet \"" + sheet + "\"";
  }

  /** A column's name in a spreadsheet: A for 0. */
  static String letter(int column) {
    return (column < 26 ? "" : letter(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  /** The text without the invisible characters that come with copying from mail and web pages. */
  static String cleaned(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~' || text.charAt(i) < ' ') {
        String visible =
            INVISIBLE.matcher(Normalizer.normalize(text, Normalizer.Form.NFC)).replaceAll("");
        return SPACE.matcher(visible).replaceAll(" ").strip();
      }
    }
    return text.strip();
  }

  /** Collects rows within the limits. Cells repeat a great deal, so equal ones are shared. */
  static final class Builder {
    private static final int MOST_SHARED = 200_000;

    private final String file;
    private final List<Row> rows = new ArrayList<>();
    private final Map<Cell, Cell> shared = new HashMap<>();

    Builder(String file) {
      this.file = file;
    }

    Cell cell(String text, boolean numeric) {
      Cell cell = new Cell(cleaned(text), numeric);
      return shared.size() < MOST_SHARED
          ? shared.computeIfAbsent(cell, first -> first)
          : shared.getOrDefault(cell, cell);
    }

    void add(int number, List<Cell> cells) {
      int width = cells.size();
      while (width > 0 && cells.get(width - 1).isEmpty()) {
        width--;
      }
      if (width > MOST_COLUMNS) {
        throw new InputException(
            file
                + ", row "
                + number
                + ": it has "
                + width
                + " columns, and the limit is "
                + MOST_COLUMNS
                + ". Remove those that are not needed.");
      }
      if (rows.size() == MOST_ROWS) {
        throw new InputException(
            file + " has more than the 2,000,000 rows that can be read. Split it.");
      }
      if (width > 0) {
        rows.add(
            new Row(number, List.copyOf(cells.subList(0, Math.min(cells.size(), MOST_COLUMNS)))));
      }
    }

    List<Row> rows() {
      return rows;
    }
  }
}
