package org.stowbench.formats.table;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.stowbench.core.InputException;
import org.stowbench.formats.Input;

/** Reads CSV and its kin. */
final class DelimitedText {
  /** In order of preference, since commas also stand inside numbers. */
  private static final String SEPARATORS = "\t;|,";

  private static final int SAMPLE_CHARACTERS = 100_000;
  private static final int SAMPLE_ROWS = 100;
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t]*\\R");

  /** How programs keep a spreadsheet from taking a text for a formula or a number. */
  private static final Pattern GUARDED = Pattern.compile("(?s)'([=+\\-@'\\t\\r].*)|=\"([^\"]*)\"");

  /**
   * What no Western language has: four accented letters in a row, a sign such as ³ inside a word, a
   * byte that the code page lacks, or the two characters that one of UTF-8 turns into.
   */
  private static final Pattern NOT_WESTERN =
      Pattern.compile("[^\\x00-\\x7F\\xA0]{4}|\\p{L}[£¥³¹¿]\\p{Ll}|\\uFFFD|Ã[\\xA1-\\xBF]");

  private DelimitedText() {}

  static Table read(Input input) {
    String text = input.text();
    input.guessedLine().ifPresent(line -> checkGuess(input, line));
    Matcher declared = DECLARED.matcher(text);
    boolean isDeclared = declared.lookingAt();
    char separator = isDeclared ? declared.group(1).charAt(0) : separator(text);
    Table.Builder table = new Table.Builder(input.name());
    int number = 0;
    try (CSVParser parser = parser(isDeclared ? text.substring(declared.end()) : text, separator)) {
      for (CSVRecord record : parser) {
        List<Table.Cell> cells = new ArrayList<>(record.size());
        record.forEach(cell -> cells.add(table.cell(unguarded(cell), false)));
        table.add(++number, cells);
      }
    } catch (IOException | UncheckedIOException fault) {
      throw new InputException(
          input.name()
              + ", row "
              + (number + 1)
              + ": a cell that opens with a quote is not closed by one. Close it, and double any quote inside it.");
    }
    List<String> notes =
        input.guessedLine().stream()
            .mapToObj(
                line ->
                    "The file is not Unicode, and was read as Western European (windows-1252). If the names on line "
                        + line
                        + " look wrong, save the file as UTF-8 or give --encoding.")
            .toList();
    return new Table(input.name(), "", table.rows(), Optional.of(separator), notes);
  }

  private static void checkGuess(Input input, int line) {
    if (NOT_WESTERN.matcher(input.text()).find()) {
      throw input.fault(
          line,
          "the text is neither UTF-8 nor Western European, or it mixes the two. Save the file as UTF-8, or name its code page, as in --encoding windows-1251.");
    }
  }

  private static String unguarded(String cell) {
    if (!cell.startsWith("'") && !cell.startsWith("=")) {
      return cell;
    }
    Matcher guarded = GUARDED.matcher(cell);
    return guarded.matches()
        ? Objects.requireNonNullElse(guarded.group(1), guarded.group(2))
        : cell;
  }

  private static CSVParser parser(String text, char separator) throws IOException {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(separator)
        .setIgnoreSurroundingSpaces(true)
        .get()
        .parse(new StringReader(text));
  }

  /** The separator that cuts the most rows into the same number of cells. */
  private static char separator(String text) {
    String sample = text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS));
    char best = ',';
    int bestScore = 0;
    for (char candidate : SEPARATORS.toCharArray()) {
      int score = sample.indexOf(candidate) < 0 ? 0 : score(sample, candidate);
      if (score > bestScore) {
        best = candidate;
        bestScore = score;
      }
    }
    return best;
  }

  private static int score(String sample, char separator) {
    Map<Integer, Integer> byWidth = new HashMap<>();
    try (CSVParser parser = parser(sample, separator)) {
      parser.stream()
          .limit(SAMPLE_ROWS)
          .map(CSVRecord::size)
          .filter(width -> width > 1)
          .forEach(width -> byWidth.merge(width, Math.min(width, 3), Integer::sum));
    } catch (IOException | UncheckedIOException wrongSeparatorOrEndOfSample) {
      // The rows up to here still count.
    }
    return byWidth.values().stream().reduce(0, Math::max);
  }
}
