package org.stowbench.formats.table;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stowbench.core.InputException;
import org.stowbench.core.Spelling;

/** What the user says of columns: {@code FIELD=COLUMN[:UNIT],...}. */
record ColumnMap(List<Entry> entries) {
  static final ColumnMap NONE = new ColumnMap(List.of());

  /** One assignment. The column is a number, a header or a letter, and is tried in that order. */
  record Entry(Field field, String column, Optional<Unit> unit) {
    OptionalInt byHeader(List<String> headers) {
      String key = Header.of(column).key();
      return Stream.<Predicate<String>>of(
              column::equals,
              column::equalsIgnoreCase,
              header -> key.length() > 1 && Header.of(header).key().equals(key))
          .flatMapToInt(
              same -> IntStream.range(0, headers.size()).filter(i -> same.test(headers.get(i))))
          .findFirst();
    }

    OptionalInt find(List<String> headers) {
      IntStream all = IntStream.range(0, headers.size());
      if (column.matches("\\d{1,4}")) {
        return all.filter(i -> i + 1 == Integer.parseInt(column)).findFirst();
      }
      OptionalInt named = byHeader(headers);
      return named.isPresent()
          ? named
          : all.filter(i -> Table.letter(i).equalsIgnoreCase(column)).findFirst();
    }
  }

  static ColumnMap parse(String text, Vocabulary vocabulary) {
    if (text.isBlank()) {
      return NONE;
    }
    try {
      return new ColumnMap(
          Stream.of(text.split(",(?=[^,=]*=)")).map(part -> entry(part, vocabulary)).toList());
    } catch (InputException fault) {
      throw fault.at(vocabulary.option());
    }
  }

  private static Entry entry(String text, Vocabulary vocabulary) {
    String[] sides = text.split("=", 2);
    if (sides.length < 2) {
      throw new InputException(
          "\"" + text + "\" maps nothing. Write FIELD=COLUMN, as in length=C.");
    }
    // People write it either way round, and it is plain which is meant.
    int at =
        field(sides[0], vocabulary).isEmpty() && field(sides[1], vocabulary).isPresent() ? 1 : 0;
    Field field =
        field(sides[at], vocabulary)
            .orElseThrow(
                () ->
                    new InputException(
                        "there is no field \""
                            + sides[0].strip()
                            + "\". "
                            + Spelling.remedy(
                                sides[0].strip(),
                                vocabulary.fields().stream().map(Field::id).toList())));
    String column = Table.cleaned(sides[1 - at]);
    int colon = column.lastIndexOf(':');
    Optional<Unit> unit =
        colon < 0 ? Optional.empty() : Unit.find(column.substring(colon + 1)).filter(field::takes);
    return new Entry(field, unit.isPresent() ? column.substring(0, colon) : column, unit);
  }

  private static Optional<Field> field(String name, Vocabulary vocabulary) {
    return vocabulary.fields().stream()
        .filter(field -> field.id().equalsIgnoreCase(name.strip()))
        .findFirst();
  }
}
