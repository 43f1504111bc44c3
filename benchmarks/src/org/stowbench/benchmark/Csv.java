package org.stowbench.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.stowbench.core.InputException;
import org.stowbench.formats.Input;

/** Reads the tables of known answers that a study's references cannot hold. */
final class Csv {
  private Csv() {}

  /** The file's rows by their first cell, the header among them. */
  static Map<String, List<String>> byFirstCell(Path file) {
    Map<String, List<String>> rows = new HashMap<>();
    try (CSVParser parser = CSVParser.parse(Input.of(file).text(), CSVFormat.DEFAULT)) {
      for (CSVRecord row : parser) {
        rows.put(row.get(0), row.toList());
      }
    } catch (IOException | UncheckedIOException fault) {
      throw new InputException(file + " is not valid CSV. Check its quotation marks.");
    }
    return rows;
  }
}
