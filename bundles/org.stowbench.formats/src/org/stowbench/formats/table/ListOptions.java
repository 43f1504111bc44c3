package org.stowbench.formats.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stowbench.core.InputException;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Value;
import org.stowbench.formats.InputOptions;

/**
 * What the user says of an item list. An empty text leaves the matter to the reader.
 *
 * @param sheet by name or number
 * @param map as {@code FIELD=COLUMN[:UNIT],...}
 * @param units of figures that have none, such as {@code mm,g}
 * @param decimal {@code point} or {@code comma}
 */
public record ListOptions(String sheet, String map, String units, String decimal) {
  public static final ListOptions NONE = new ListOptions("", "", "", "");

  static ListOptions of(Settings settings) {
    UnaryOperator<String> text = name -> settings.has(name) ? settings.text(name) : "";
    return new ListOptions(
        text.apply("sheet"), text.apply("map"), text.apply("units"), text.apply("decimal"));
  }

  /** These choices, as the settings of the item list format. */
  public InputOptions addedTo(InputOptions options) {
    InputOptions changed = options;
    for (Map.Entry<String, String> choice :
        Map.of("sheet", sheet, "map", map, "units", units, "decimal", decimal).entrySet()) {
      changed =
          choice.getValue().isEmpty()
              ? changed
              : changed.withSetting(choice.getKey(), Value.of(choice.getValue()));
    }
    return changed;
  }

  /** Another sheet. What was said of the old one's columns is dropped. */
  public ListOptions withSheet(String name) {
    return new ListOptions(name, "", units, decimal);
  }

  /** The column, from 0, as this field and in this unit, in place of earlier calls for either. */
  public ListOptions withColumn(int index, Field field, Optional<Unit> unit) {
    boolean single = field != Field.ATTRIBUTE && field != Field.IGNORE;
    String number = Integer.toString(index + 1);
    Stream<ColumnMap.Entry> others =
        ColumnMap.parse(map, Vocabulary.ITEMS).entries().stream()
            .filter(entry -> !entry.column().equals(number) && !(single && entry.field() == field));
    String changed =
        Stream.concat(
                others, Stream.of(new ColumnMap.Entry(field, number, unit.filter(field::takes))))
            .map(
                entry ->
                    entry.field().id()
                        + "="
                        + entry.column()
                        + entry.unit().map(own -> ":" + own.id()).orElse(""))
            .collect(Collectors.joining(","));
    return new ListOptions(sheet, changed, units, decimal);
  }

  public ListOptions withUnits(String changed) {
    return new ListOptions(sheet, map, changed, decimal);
  }

  public ListOptions withDecimal(String changed) {
    return new ListOptions(sheet, map, units, changed);
  }

  Optional<Character> mark() {
    return decimal.isEmpty() ? Optional.empty() : Optional.of(decimal.equals("comma") ? ',' : '.');
  }

  Optional<Unit> unit(boolean length) {
    List<Unit> found =
        Stream.of(units.split("[,;/ ]+"))
            .filter(word -> !word.isEmpty())
            .map(
                word ->
                    Unit.find(word)
                        .orElseThrow(
                            () ->
                                new InputException(
                                    "--units names \""
                                        + word
                                        + "\". Use mm, cm, m, in or ft, and g, kg or lb.")))
            .filter(unit -> unit.isLength() == length)
            .toList();
    if (found.size() > 1) {
      throw new InputException(
          "--units is " + units + ". Give one unit of length and one of weight at most.");
    }
    return found.stream().findFirst();
  }
}
