package org.stowbench.formats.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stowbench.core.InputException;
import org.stowbench.core.Spelling;

/** Where a table's header is, and what its columns mean. */
final class Layout {
  private static final int MOST_TITLE_ROWS = 50;
  private static final Pattern TITLE_UNIT =
      Pattern.compile(
          "(?i)(?:\\b(?:in|en) |\\()(mm|cm|inch(?:es)?|\\p{L}*met(?:er|re)s?|kg|g|grams?|lbs?)\\b");

  private final Table table;
  private final Vocabulary vocabulary;
  private final int header;
  private final List<Column> columns = new ArrayList<>();
  private final Map<Field, Column> byField = new EnumMap<>(Field.class);
  private final List<String> faults = new ArrayList<>();
  private int first;

  Layout(Table table, Vocabulary vocabulary, ColumnMap map) {
    this.table = table;
    this.vocabulary = vocabulary;
    header = findHeader(map);
    first = header + 1;
    int width = table.rows().stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    for (int index = 0; index < width; index++) {
      String text = header < 0 ? "" : table.rows().get(header).cell(index).text();
      columns.add(
          new Column(
              index,
              text,
              text.isEmpty() ? Field.IGNORE : Field.ATTRIBUTE,
              Header.of(text).unit()));
    }
    readUnitRow();
    guess(applied(map));
    settleSides();
    columns.replaceAll(column -> column.as(column.field()));
    List<Field> missing = vocabulary.missing(byField.keySet());
    if (faults.isEmpty() && !missing.isEmpty()) {
      faults.add(lacking(missing));
    }
  }

  /** The first row that names the most fields, or else the one above the first figures; or -1. */
  private int findHeader(ColumnMap map) {
    List<Table.Row> top = table.rows().subList(0, Math.min(table.rows().size(), MOST_TITLE_ROWS));
    int best = -1;
    long bestScore = 1;
    for (int index = 0; index < top.size(); index++) {
      long score = hasFigures(top.get(index)) ? 0 : fieldsNamed(top.get(index).texts(), map);
      if (score > bestScore) {
        best = index;
        bestScore = score;
      }
    }
    return best >= 0
        ? best
        : IntStream.range(0, top.size())
                .filter(index -> hasFigures(top.get(index)))
                .findFirst()
                .orElse(0)
            - 1;
  }

  private long fieldsNamed(List<String> texts, ColumnMap map) {
    return Stream.concat(
            texts.stream()
                .flatMap(text -> Header.of(text).match(vocabulary).stream())
                .map(Header.Match::field),
            map.entries().stream()
                .filter(entry -> entry.byHeader(texts).isPresent())
                .map(ColumnMap.Entry::field))
        .distinct()
        .count();
  }

  private static boolean hasFigures(Table.Row row) {
    return row.filled().stream()
            .flatMap(text -> Measure.sides(text).stream())
            .filter(Measure::isNumeric)
            .count()
        >= 3;
  }

  /** A row of nothing but units under the header belongs to it. */
  private void readUnitRow() {
    if (header < 0 || first == table.rows().size()) {
      return;
    }
    Table.Row row = table.rows().get(first);
    List<Optional<Unit>> units =
        row.texts().stream().map(text -> Unit.find(text.replaceAll("[()\\[\\]]", ""))).toList();
    if (units.stream().flatMap(Optional::stream).findAny().isPresent()
        && row.filled().stream().noneMatch(text -> text.matches(".*\\d.*"))) {
      for (int index = 0; index < units.size(); index++) {
        Column column = columns.get(index);
        columns.set(
            index,
            new Column(index, column.header(), column.field(), units.get(index).or(column::unit)));
      }
      first++;
    }
  }

  /** Follows the user's word, and gives the columns that it settles. */
  private Set<Integer> applied(ColumnMap map) {
    List<String> headers = columns.stream().map(Column::header).toList();
    Set<Integer> settled = new HashSet<>();
    for (ColumnMap.Entry entry : map.entries()) {
      OptionalInt index = entry.find(headers);
      if (index.isEmpty()) {
        List<String> named = headers.stream().filter(text -> !text.isEmpty()).toList();
        faults.add(
            vocabulary.option()
                + " names the column \""
                + entry.column()
                + "\", which is not there. "
                + (named.isEmpty()
                    ? "Give a number from 1 to " + headers.size() + "."
                    : Spelling.remedy(entry.column(), named)));
      } else if (!settled.add(index.getAsInt()) || byField.containsKey(entry.field())) {
        faults.add(
            vocabulary.option()
                + " uses "
                + entry.field().id()
                + " or the column "
                + entry.column()
                + " twice. Keep one.");
      } else {
        Column column = columns.get(index.getAsInt());
        assign(
            new Column(
                column.index(), column.header(), column.field(), entry.unit().or(column::unit)),
            entry.field());
      }
    }
    return settled;
  }

  private void assign(Column column, Field field) {
    Column assigned = column.as(field);
    columns.set(column.index(), assigned);
    if (field != Field.ATTRIBUTE && field != Field.IGNORE) {
      byField.put(field, assigned);
    }
  }

  private void guess(Set<Integer> settled) {
    record Candidate(Column column, int rank) {}
    Map<Field, List<Candidate>> candidates = new EnumMap<>(Field.class);
    for (Column column : columns) {
      if (!settled.contains(column.index())) {
        new Header(Header.of(column.header()).words(), column.unit())
            .match(vocabulary)
            .filter(match -> !byField.containsKey(match.field()) && suits(column, match.field()))
            .ifPresent(
                match ->
                    candidates
                        .computeIfAbsent(match.field(), field -> new ArrayList<>())
                        .add(new Candidate(column, match.rank())));
      }
    }
    candidates.forEach(
        (field, found) -> {
          found.sort(Comparator.comparingInt(Candidate::rank));
          Column best = found.get(0).column();
          assign(best, field);
          if (found.size() > 1 && found.get(1).rank() == found.get(0).rank()) {
            Column other = found.get(1).column();
            if (field == Field.LENGTH
                && best.header().startsWith("L")
                && other.header().startsWith("l")
                && !candidates.containsKey(Field.WIDTH)
                && !byField.containsKey(Field.WIDTH)) {
              // French: L is longueur, and l is largeur.
              assign(other, Field.WIDTH);
            } else {
              faults.add(
                  best
                      + " and "
                      + other
                      + " could both be the "
                      + field.id()
                      + ". "
                      + remedy(field, best.letter()));
            }
          }
        });
  }

  /** Some headers mean other things too: a size may be XL, and a unit may be pieces. */
  private boolean suits(Column column, Field field) {
    Stream<String> sample =
        rows().stream().limit(MOST_TITLE_ROWS).map(row -> row.cell(column.index()).text());
    return switch (field) {
      case SIZE ->
          rows().isEmpty()
              || sample.anyMatch(text -> Measure.sides(text).size() > 1 && text.matches(".*\\d.*"));
      case LENGTH_UNIT ->
          sample.anyMatch(text -> Unit.find(text).filter(Unit::isLength).isPresent());
      default -> true;
    };
  }

  private void settleSides() {
    List<Field> lacking = Field.SIDES.stream().filter(side -> !byField.containsKey(side)).toList();
    Column depth = byField.remove(Field.DEPTH);
    if (depth != null) {
      assign(depth, lacking.size() == 1 ? lacking.get(0) : Field.ATTRIBUTE);
    }
    if (byField.keySet().containsAll(Field.SIDES)) {
      demote(Field.SIZE);
    } else if (byField.containsKey(Field.SIZE)) {
      Field.SIDES.forEach(this::demote);
    } else {
      // A column of sizes shows what it is, whatever its header says.
      columns.stream()
          .filter(
              column ->
                  !byField.containsValue(column)
                      && (header < 0 || column.field() == Field.ATTRIBUTE))
          .filter(
              column ->
                  lacking.size() == 3
                      && !rows().isEmpty()
                      && isSize(rows().get(0).cell(column.index()).text()))
          .findFirst()
          .ifPresent(column -> assign(column, Field.SIZE));
    }
    if (byField.containsKey(Field.WEIGHT)) {
      demote(Field.TOTAL_WEIGHT);
    }
    if (byField.containsKey(Field.ORDER)) {
      demote(Field.GROUP);
    }
  }

  static boolean isSize(String text) {
    List<String> sides = Measure.sides(text);
    return sides.size() == 3 && sides.stream().allMatch(Measure::isNumeric);
  }

  private void demote(Field field) {
    Column column = byField.remove(field);
    if (column != null) {
      assign(column, Field.ATTRIBUTE);
    }
  }

  private String lacking(List<Field> missing) {
    String names = missing.stream().map(Field::id).collect(Collectors.joining(", "));
    if (header < 0) {
      return "no header row names the columns "
          + names
          + ". Add one"
          + (vocabulary.option().isEmpty()
              ? "."
              : ", or number the columns, as in "
                  + vocabulary.option()
                  + " id=1,length=2,width=3,height=4.");
    }
    Table.Row row = table.rows().get(header);
    return "the header in row "
        + row.number()
        + " has no column for "
        + names
        + ". It has: "
        + row.filled().stream().limit(MOST_TITLE_ROWS).collect(Collectors.joining(", "))
        + ". "
        + remedy(missing.get(0), "COLUMN");
  }

  private String remedy(Field field, String column) {
    return vocabulary.option().isEmpty()
        ? "Rename a column."
        : "Say which it is with " + vocabulary.option() + " " + field.id() + "=" + column + ".";
  }

  /** Why the table cannot be read as this kind of sheet, if it cannot. */
  Optional<String> fault() {
    return faults.isEmpty()
        ? Optional.empty()
        : Optional.of(table.name() + ": " + String.join(" ", faults));
  }

  Layout checked() {
    fault()
        .ifPresent(
            fault -> {
              throw new InputException(fault);
            });
    return this;
  }

  Table table() {
    return table;
  }

  Optional<Table.Row> header() {
    return header < 0 ? Optional.empty() : Optional.of(table.rows().get(header));
  }

  List<Table.Row> titles() {
    return table.rows().subList(0, Math.max(header, 0));
  }

  /** The units that the rows above the header state, as in "All sizes in mm". */
  Stream<Unit> titleUnits() {
    return titles().stream()
        .flatMap(row -> TITLE_UNIT.matcher(String.join(" ", row.filled())).results())
        .flatMap(found -> Unit.find(found.group(1)).stream());
  }

  /** The rows under the header. */
  List<Table.Row> rows() {
    return table.rows().subList(first, table.rows().size());
  }

  List<Column> columns() {
    return Collections.unmodifiableList(columns);
  }

  Optional<Column> column(Field field) {
    return Optional.ofNullable(byField.get(field));
  }

  boolean has(Field field) {
    return byField.containsKey(field);
  }

  int fieldCount() {
    return byField.size();
  }
}
