package org.stowbench.formats.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.stowbench.core.InputException;
import org.stowbench.core.Spelling;
import org.stowbench.formats.Input;

/** The tables of a file, whether it is a workbook or text. */
record Book(List<Table> tables) {
  private static final byte[] ARCHIVE = {'P', 'K', 3, 4};
  private static final byte[] OLD_OFFICE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

  static boolean recognises(Input input) {
    String head = input.head();
    return startsWith(input, ARCHIVE)
        || startsWith(input, OLD_OFFICE)
        || !head.isEmpty()
            && head.chars().filter(character -> character < '\t').count() <= 2
            && !head.matches("(?s)(\\{|\\[\\s*[\\[{\"]|<\\?xml|<html|%PDF|/[/*]).*");
  }

  static Book read(Input input) {
    if (startsWith(input, OLD_OFFICE)) {
      throw new InputException(
          input.name()
              + " is an old .xls workbook, or has a password. Save it as XLSX or CSV, without one.");
    }
    return new Book(
        startsWith(input, ARCHIVE) ? Workbook.read(input) : List.of(DelimitedText.read(input)));
  }

  private static boolean startsWith(Input input, byte[] mark) {
    try {
      return Arrays.equals(input.open().readNBytes(mark.length), mark);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  List<String> sheets() {
    return tables.stream().map(Table::sheet).filter(name -> !name.isEmpty()).toList();
  }

  /** The sheet of that name or number. */
  Table sheet(String chosen) {
    List<String> names = sheets();
    for (Table table : tables) {
      if (table.sheet().strip().equalsIgnoreCase(chosen.strip())) {
        return table;
      }
    }
    if (chosen.matches("[1-9]\\d{0,3}") && Integer.parseInt(chosen) <= tables.size()) {
      return tables.get(Integer.parseInt(chosen) - 1);
    }
    throw new InputException(
        tables.get(0).file()
            + " has no sheet \""
            + chosen
            + "\". "
            + (names.isEmpty()
                ? "It is a text file, so leave --sheet out."
                : Spelling.remedy(chosen, names)));
  }

  /** The layouts of the sheets that have what the vocabulary needs; else that of the first. */
  List<Layout> layouts(Vocabulary vocabulary, ColumnMap map) {
    List<Layout> all =
        tables.stream()
            .filter(table -> !table.rows().isEmpty())
            .map(table -> new Layout(table, vocabulary, map))
            .toList();
    if (all.isEmpty()) {
      throw new InputException(tables.get(0).file() + " is empty. Name a file with a list in it.");
    }
    List<Layout> usable = all.stream().filter(layout -> layout.fault().isEmpty()).toList();
    return usable.isEmpty()
        ? List.of(Collections.max(all, Comparator.comparingInt(Layout::fieldCount)))
        : usable;
  }
}
