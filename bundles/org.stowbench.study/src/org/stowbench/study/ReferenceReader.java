package org.stowbench.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.stowbench.core.InputException;
import org.stowbench.core.Spelling;
import org.stowbench.core.model.Value;
import org.stowbench.formats.Input;
import org.stowbench.study.results.Design;

/** Reads reference values from a CSV file, however a spreadsheet saved it. */
final class ReferenceReader {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]+)}");

  private final ReferenceSource source;
  private final Input input;
  private final char delimiter;
  private final List<String> headers = new ArrayList<>();

  private ReferenceReader(ReferenceSource source, Input input) {
    this.source = source;
    this.input = input;
    String head = input.head().lines().findFirst().orElse("");
    delimiter = head.contains("\t") ? '\t' : head.contains(";") ? ';' : ',';
  }

  static Design.Reference read(ReferenceSource source, Path file, List<Design.Case> cases) {
    List<String> variants = cases.stream().map(Design.Case::variant).distinct().toList();
    if (!source.variant().isEmpty() && !variants.contains(source.variant())) {
      throw new InputException(
          "variant is \""
              + source.variant()
              + "\". "
              + Spelling.remedy(source.variant(), variants));
    }
    List<String> wanted =
        cases.stream()
            .map(source.isByClass() ? Design.Case::group : Design.Case::instance)
            .toList();
    Map<String, Double> values =
        new ReferenceReader(source, Input.of(file)).values(new HashSet<>(wanted));
    if (values.isEmpty()) {
      throw new InputException(
          file
              + " has no "
              + source.column()
              + " for any "
              + (source.isByClass() ? "class" : "instance")
              + " of this study, such as \""
              + wanted.get(0)
              + "\". The names are taken from \""
              + source.key()
              + "\"; check that, and the column.");
    }
    return new Design.Reference(
        source.label(), source.measure(), source.variant(), source.isByClass(), values);
  }

  private Map<String, Double> values(Set<String> wanted) {
    Map<String, Double> values = new LinkedHashMap<>();
    CSVFormat format = CSVFormat.DEFAULT.builder().setDelimiter(delimiter).setTrim(true).get();
    try (CSVParser parser = CSVParser.parse(input.text(), format)) {
      for (CSVRecord row : parser) {
        if (headers.isEmpty()) {
          headers.addAll(row.toList());
          continue;
        }
        String key = key(row);
        String text = cell(row, source.column());
        int line = (int) parser.getCurrentLineNumber();
        if (wanted.contains(key)
            && !text.isEmpty()
            && values.put(key, number(text, line)) != null) {
          throw input.fault(line, "\"" + key + "\" has a second value. Keep one row for each.");
        }
      }
    } catch (IOException | UncheckedIOException fault) {
      throw new InputException(input.name() + " is not valid CSV. Check its quotation marks.");
    }
    return values;
  }

  private String key(CSVRecord row) {
    return source.key().contains("{")
        ? PLACEHOLDER
            .matcher(source.key())
            .replaceAll(found -> Matcher.quoteReplacement(cell(row, found.group(1))))
        : cell(row, source.key());
  }

  private String cell(CSVRecord row, String column) {
    for (int i = 0; i < headers.size(); i++) {
      if (headers.get(i).equalsIgnoreCase(column)) {
        return i < row.size() ? row.get(i) : "";
      }
    }
    throw input.fault(
        1, "there is no column \"" + column + "\". " + Spelling.remedy(column, headers));
  }

  private double number(String text, int line) {
    try {
      BigDecimal value =
          new Value.Number(new BigDecimal(delimiter == ';' ? text.replace(',', '.') : text))
              .value();
      return value.multiply(source.scale()).doubleValue();
    } catch (NumberFormatException | InputException fault) {
      throw input.fault(
          line,
          source.column() + " is \"" + text + "\". Give a plain number, or leave the cell empty.");
    }
  }
}
