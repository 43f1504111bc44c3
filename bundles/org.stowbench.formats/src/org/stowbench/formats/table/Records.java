package org.stowbench.formats.table;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Value;

/** Reads the rows of a laid-out table as typed values, and gathers every fault with its cell. */
final class Records {
  private static final Pattern PLAIN_NUMBER =
      Pattern.compile("-?(0|[1-9]\\d{0,14})([.,]\\d{1,15})?");
  private static final Set<String> BLANK =
      Set.of("", "-", "–", "—", "n/a", "na", "n.a.", "null", "k.a.");
  private static final Set<String> YES =
      Set.of("yes y true t 1 x ja j wahr oui o vrai si sí s verdadero waar ✓ ✔ ☑".split(" "));
  private static final Set<String> NO =
      Set.of("no n false f 0 nein falsch non faux falso nee onwaar ☐".split(" "));

  private final Layout layout;
  private final Optional<Character> mark;
  private final Faults faults;
  private final Remarks remarks = new Remarks();
  private final List<Table.Row> rows;

  /** A fault that is traced to its column already. */
  private static final class CellFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    CellFault() {
      super(null, null, false, false);
    }
  }

  Records(Layout layout, Optional<Character> statedMark) {
    this.layout = layout.checked();
    faults = new Faults(layout.table().name());
    rows = DataRows.of(layout, remarks);
    mark = statedMark.or(this::provenMark);
  }

  private Optional<Character> provenMark() {
    Set<Character> marks = new HashSet<>();
    for (Column column : layout.columns()) {
      if (column.field().kind() != Field.Kind.TEXT) {
        for (Table.Row row : rows) {
          Table.Cell cell = row.cell(column.index());
          if (!cell.numeric()) {
            (column.field() == Field.SIZE ? Measure.sides(cell.text()) : List.of(cell.text()))
                .forEach(text -> Measure.provenMark(text).ifPresent(marks::add));
          }
        }
      }
    }
    return marks.size() == 1 ? marks.stream().findFirst() : Optional.empty();
  }

  Layout layout() {
    return layout;
  }

  List<Table.Row> rows() {
    return rows;
  }

  Remarks remarks() {
    return remarks;
  }

  int faultCount() {
    return faults.count();
  }

  /**
   * Reads each row.
   *
   * @throws InputException that lists the faults of all rows
   */
  void each(Consumer<Table.Row> reader) {
    int width =
        layout
            .header()
            .filter(header -> layout.table().separator().isPresent())
            .map(header -> header.cells().size())
            .orElse(Table.MOST_COLUMNS);
    for (Table.Row row : rows) {
      try {
        if (row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
          throw new InputException(
              "it has "
                  + row.cells().size()
                  + " cells, but the header has "
                  + width
                  + ". Put quotes round any text or number that holds the separator.");
        }
        reader.accept(row);
      } catch (CellFault listed) {
        continue;
      } catch (InputException fault) {
        faults.add(
            "row " + row.number() + columnOf(fault).map(column -> ", " + column).orElse(""),
            String.valueOf(fault.getMessage()));
      }
    }
    faults.throwIfAny();
  }

  private Optional<Column> columnOf(InputException fault) {
    String name = fault.field().orElse("");
    return layout.columns().stream()
        .filter(column -> column.field().id().equals(name))
        .findFirst()
        .or(
            () ->
                layout
                    .column(Field.SIZE)
                    .filter(size -> Field.SIDES.stream().anyMatch(side -> side.id().equals(name))));
  }

  /** Runs the steps of one row, each whether or not the others fail, so that all faults show. */
  static void all(Runnable... steps) {
    boolean failed = false;
    for (Runnable step : steps) {
      try {
        step.run();
      } catch (CellFault listed) {
        failed = true;
      }
    }
    if (failed) {
      throw new CellFault();
    }
  }

  /** What the parser makes of a field's cell; empty if there is no such column or it is blank. */
  <T> Optional<T> read(Table.Row row, Field field, Function<Table.Cell, T> parser) {
    Optional<Column> column = layout.column(field);
    if (column.isEmpty() || isBlank(row.cell(column.get().index()), field)) {
      return Optional.empty();
    }
    try {
      return Optional.of(parser.apply(row.cell(column.get().index())));
    } catch (InputException fault) {
      throw fault(row, field, String.valueOf(fault.getMessage()));
    }
  }

  <T> T required(Table.Row row, Field field, Function<Table.Cell, T> parser) {
    return read(row, field, parser)
        .orElseThrow(() -> fault(row, field, "the " + field.id() + " is missing. Fill it in."));
  }

  private static boolean isBlank(Table.Cell cell, Field field) {
    return field == Field.ID
            || field == Field.QUANTITY
            || field == Field.BIN_TYPE
            || field == Field.CARTON
        ? cell.isEmpty()
        : cell.text().length() < 5 && BLANK.contains(cell.text().toLowerCase(Locale.ROOT));
  }

  private RuntimeException fault(Table.Row row, Field field, String message) {
    faults.add(
        "row " + row.number() + layout.column(field).map(column -> ", " + column).orElse(""),
        message);
    return new CellFault();
  }

  Optional<String> text(Table.Row row, Field field) {
    return read(row, field, Table.Cell::text);
  }

  Optional<Boolean> flag(Table.Row row, Field field) {
    return read(
        row,
        field,
        cell ->
            yesOrNo(cell.text())
                .orElseThrow(
                    () ->
                        new InputException(
                            "\""
                                + cell.text()
                                + "\" is neither yes nor no. Give one of them, or leave it empty.")));
  }

  static Optional<Boolean> yesOrNo(String text) {
    String word = text.toLowerCase(Locale.ROOT);
    return YES.contains(word) || NO.contains(word)
        ? Optional.of(YES.contains(word))
        : Optional.empty();
  }

  /** A count. A point in {@code 1.000} is not taken on trust, as it is in a measure. */
  int whole(Table.Cell cell) {
    return Measure.parse(cell.text(), cell.numeric() ? Optional.of('.') : mark).whole();
  }

  Measure measure(Table.Row row, Table.Cell cell) {
    if (cell.numeric()) {
      return Measure.parse(cell.text(), Optional.of('.'));
    }
    if (cell.text().startsWith("=")) {
      throw new InputException(
          "the formula "
              + cell.text()
              + " has no result. Open the file in a spreadsheet and save it.");
    }
    if (!Measure.isAmbiguous(cell.text())) {
      return Measure.parse(cell.text(), mark);
    }
    // Where commas set cells apart, a point is the decimal mark unless the file shows otherwise.
    Optional<Character> chosen =
        mark.or(
            () ->
                layout
                    .table()
                    .separator()
                    .filter(separator -> separator == ',' && cell.text().contains("."))
                    .map(comma -> '.'));
    Measure measure = Measure.parse(cell.text(), chosen);
    remarks.add(
        chosen.equals(Optional.of('.'))
            ? "Read with a decimal point, so 1.200 is 1.2 and 1,200 is 1200"
            : "Read with a decimal comma, so 1,200 is 1.2 and 1.200 is 1200",
        row);
    return measure;
  }

  /** The cell of an attribute: a number or a flag where it plainly is one, else its text. */
  Value attribute(Table.Cell cell) {
    String text = cell.text();
    if (PLAIN_NUMBER.matcher(text).matches()
        && (cell.numeric() || mark.isPresent() || !Measure.isAmbiguous(text))) {
      return Value.of(Measure.parse(text, cell.numeric() ? Optional.of('.') : mark).number());
    }
    return text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")
        ? Value.of(Boolean.parseBoolean(text))
        : Value.of(text);
  }

  void attributes(Table.Row row, BiConsumer<String, Value> taker) {
    Set<String> names = new HashSet<>();
    for (Column column : layout.columns()) {
      if (column.field() == Field.ATTRIBUTE) {
        String name =
            !column.header().isEmpty() && names.add(column.header())
                ? column.header()
                : column.toString();
        if (!row.cell(column.index()).isEmpty()) {
          taker.accept(name, attribute(row.cell(column.index())));
        }
      }
    }
  }
}
