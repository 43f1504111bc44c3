package org.stowbench.formats.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stowbench.core.Decimals;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Vector;

/** The unit of each length, or of each weight, in a table, and their conversion to one unit. */
final class Scale {
  private static final int DECIMALS = 6;
  private static final MathContext WITHOUT_NOISE = new MathContext(15);
  private static final Pattern LAST_WORD = Pattern.compile("\\d *([^\\d ]+)$");

  private final Records records;
  private final boolean length;
  private final Set<Unit> stated = EnumSet.noneOf(Unit.class);
  private final Optional<Unit> usual;
  private Optional<Unit> target;

  /** What the figures are taken to be in if the table states no unit at all. */
  private Optional<Unit> unstated = Optional.empty();

  /** Finds the units that the table states. {@code given} is for figures that have none. */
  Scale(Records records, boolean length, Optional<Unit> given) {
    this.records = records;
    this.length = length;
    Layout layout = records.layout();
    for (Column column : columns()) {
      column.unit().ifPresent(stated::add);
      for (Table.Row row : records.rows()) {
        String text = row.cell(column.index()).text();
        if (!text.isEmpty()
            && !Character.isDigit(text.charAt(text.length() - 1))
            && text.length() < 200) {
          Matcher word = LAST_WORD.matcher(text);
          if (word.find()) {
            Unit.find(word.group(1)).filter(this::isOfKind).ifPresent(stated::add);
          }
        }
      }
    }
    layout
        .column(unitField())
        .ifPresent(
            column ->
                records
                    .rows()
                    .forEach(
                        row ->
                            Unit.find(row.cell(column.index()).text())
                                .filter(this::isOfKind)
                                .ifPresent(stated::add)));
    usual =
        given
            .or(() -> layout.titleUnits().filter(this::isOfKind).findFirst())
            .or(() -> stated.size() == 1 ? stated.stream().findFirst() : Optional.empty());
    usual.ifPresent(stated::add);
    target = exactAmong(List.copyOf(stated));
  }

  private List<Column> columns() {
    Field.Kind kind = length ? Field.Kind.LENGTH : Field.Kind.WEIGHT;
    return records.layout().columns().stream()
        .filter(column -> column.field().kind() == kind)
        .toList();
  }

  private Field unitField() {
    return length ? Field.LENGTH_UNIT : Field.WEIGHT_UNIT;
  }

  private boolean isOfKind(Unit unit) {
    return unit.isLength() == length;
  }

  private static Optional<Unit> exactAmong(List<Unit> units) {
    return units.stream()
        .filter(unit -> units.stream().allMatch(other -> other.isExactIn(unit)))
        .findFirst();
  }

  /**
   * Converts to the first of the bins' units, unless only another unit keeps every figure exact.
   */
  void aimAtBins(List<Unit> ofBins) {
    target = exactAmong(Stream.concat(ofBins.stream(), stated.stream()).toList());
    unstated = ofBins.stream().findFirst();
  }

  /** Converts to a unit that cannot change, as that of an existing instance. */
  void aimAt(String unit) {
    target = Unit.find(unit).filter(this::isOfKind).or(() -> target);
  }

  /** The name of the unit that figures are converted to; empty if nothing names one. */
  String unit() {
    return target.map(Unit::id).orElse("");
  }

  /** Whether the table has such figures, and nothing says what unit they are in. */
  boolean isAssumed() {
    return stated.isEmpty() && !columns().isEmpty();
  }

  boolean isMixed() {
    return stated.size() > 1;
  }

  /** The unit of a column's bare figures. */
  private Optional<Unit> unitOf(Column column) {
    return column.unit().or(() -> usual).or(() -> stated.isEmpty() ? unstated : Optional.empty());
  }

  BigDecimal read(Table.Row row, Field field, Table.Cell cell) {
    return converted(row, field, records.measure(row, cell));
  }

  /** The size in a row, from three columns or from one. */
  Vector size(Table.Row row) {
    List<BigDecimal> sides = new ArrayList<>();
    if (records.layout().has(Field.SIZE)) {
      sides.addAll(records.required(row, Field.SIZE, cell -> sides(row, cell)));
    } else {
      Records.all(
          Field.SIDES.stream()
              .<Runnable>map(
                  side ->
                      () ->
                          sides.add(
                              records.required(row, side, cell -> side(read(row, side, cell)))))
              .toArray(Runnable[]::new));
    }
    return Vector.of(axis -> sides.get(axis.ordinal()));
  }

  private List<BigDecimal> sides(Table.Row row, Table.Cell cell) {
    List<String> parts = Measure.sides(cell.text());
    if (parts.size() != 3) {
      throw new InputException(
          "\"" + cell.text() + "\" is not a size. Give three sides, as in 40x30x20.");
    }
    List<Measure> measures =
        parts.stream().map(part -> records.measure(row, new Table.Cell(part, false))).toList();
    Optional<Unit> last = measures.get(2).unit();
    return measures.stream()
        .map(
            side ->
                side(
                    converted(
                        row, Field.SIZE, new Measure(side.number(), side.unit().or(() -> last)))))
        .toList();
  }

  private static BigDecimal side(BigDecimal side) {
    if (side.signum() <= 0) {
      throw new InputException("a side is " + Decimals.exact(side) + ". Give a size above 0.");
    }
    return side;
  }

  private BigDecimal converted(Table.Row row, Field field, Measure measure) {
    Optional<Unit> unit =
        measure
            .expecting(length)
            .unit()
            .or(() -> records.read(row, unitField(), this::unitIn))
            .or(() -> records.layout().column(field).flatMap(this::unitOf));
    if (unit.isEmpty() && isMixed() && measure.number().signum() != 0) {
      throw new InputException(
          measure
              + " has no unit, and the list uses "
              + stated.stream().map(Unit::id).collect(Collectors.joining(" and "))
              + ". Add its unit, or give --units.");
    }
    BigDecimal number =
        measure.number().scale() > DECIMALS
            ? measure.number().round(WITHOUT_NOISE)
            : measure.number();
    BigDecimal value = Decimals.canonical(new Measure(number, unit).in(target));
    boolean inexact = unit.flatMap(own -> target.map(own::isExactIn)).equals(Optional.of(false));
    return length || inexact ? rounded(row, value) : value;
  }

  private Unit unitIn(Table.Cell cell) {
    return Unit.find(cell.text())
        .filter(this::isOfKind)
        .orElseThrow(
            () ->
                new InputException(
                    "\""
                        + cell.text()
                        + "\" is no unit. Use "
                        + (length ? "mm, cm, m, in or ft." : "g, kg or lb.")));
  }

  /** Rounded up, so that what fits on paper fits in fact. */
  BigDecimal rounded(Table.Row row, BigDecimal value) {
    if (value.scale() <= DECIMALS) {
      return value;
    }
    records.remarks().add("Rounded up to " + DECIMALS + " decimals", row);
    return value.setScale(DECIMALS, RoundingMode.CEILING);
  }

  /** A sentence on the units, if the table has such figures and any unit is known. */
  Optional<String> note() {
    if (columns().isEmpty() || target.isEmpty()) {
      return Optional.empty();
    }
    String kind = length ? "Sizes" : "Weights";
    if (stated.isEmpty()) {
      return Optional.of(
          kind
              + " have no unit, so they are taken as "
              + unstated.map(Unit::id).orElse(unit())
              + ", like the bin's. If they are not, give --units.");
    }
    String own = stated.stream().map(Unit::id).collect(Collectors.joining(" and "));
    return Optional.of(
        kind + " are in " + own + (own.equals(unit()) ? "." : ", converted to " + unit() + "."));
  }
}
