package org.stowbench.formats.benchmark;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Vector;
import org.stowbench.formats.Input;
import org.stowbench.formats.table.Faults;
import org.stowbench.formats.table.Measure;

/** A text file of records, one to a line. Blank lines are passed over. */
final class Lines {
  private static final Pattern SEPARATOR = Pattern.compile("[\\s,\\u00A0\\u001A]+");
  private static final Pattern NUMBER = Pattern.compile("[+-]?\\d{1,30}(\\.\\d{0,30})?");

  private final Input input;
  private final Iterator<String> rest;
  private final Faults faults;
  private List<String> ahead = List.of();
  private int aheadNumber;
  private int number;

  /** The fields of one line. */
  record Line(List<String> fields) {
    BigDecimal number(int index) {
      String field = fields.get(index);
      if (!NUMBER.matcher(field).matches()) {
        throw new InputException("field " + (index + 1) + " is \"" + field + "\". Give a number.");
      }
      return new BigDecimal(field);
    }

    int whole(int index) {
      return new Measure(number(index), Optional.empty()).whole();
    }

    int count(int index) {
      int count = whole(index);
      if (count < 1) {
        throw new InputException("the count is " + count + ". Give 1 or more.");
      }
      return count;
    }

    Vector size(int first) {
      return Vector.of(axis -> number(first + axis.ordinal()));
    }
  }

  Lines(Input input) {
    this.input = input;
    rest = input.text().lines().iterator();
    faults = new Faults(input.name());
    advance();
  }

  /**
   * Whether the file's first lines match the patterns, with their fields set apart by one space.
   */
  static boolean startWith(Input input, String... patterns) {
    List<String> lines =
        input
            .head()
            .lines()
            .map(line -> String.join(" ", split(line)))
            .filter(line -> !line.isEmpty())
            .limit(patterns.length)
            .toList();
    return lines.size() == patterns.length
        && IntStream.range(0, patterns.length).allMatch(i -> lines.get(i).matches(patterns[i]));
  }

  private static List<String> split(String line) {
    return SEPARATOR.splitAsStream(line).filter(field -> !field.isEmpty()).toList();
  }

  private void advance() {
    ahead = List.of();
    while (ahead.isEmpty() && rest.hasNext()) {
      ahead = split(rest.next());
      aheadNumber++;
    }
  }

  boolean hasNext() {
    return !ahead.isEmpty();
  }

  /** Reads a line that the rest depends on, so that a fault in it ends the reading. */
  <T> T heading(String layout, Function<Line, T> reader) {
    Optional<T> result = entry(layout, reader);
    if (result.isEmpty()) {
      faults.throwIfAny();
    }
    return result.orElseThrow();
  }

  /**
   * Reads a line, or notes its fault for {@link #finish}.
   *
   * @param layout the names of its fields; one in brackets may be left out
   */
  <T> Optional<T> entry(String layout, Function<Line, T> reader) {
    if (!hasNext()) {
      faults.add(
          "line " + (number + 1),
          "the file ends where \"" + layout + "\" is due. It was cut off, or a count is too high.");
      faults.throwIfAny();
    }
    Line line = new Line(ahead);
    number = aheadNumber;
    advance();
    int most = layout.split(" ").length;
    int found = line.fields().size();
    try {
      if (found != most && !(layout.endsWith("]") && found == most - 1)) {
        throw new InputException(
            "it has " + found + " fields, not " + most + ". Give \"" + layout + "\".");
      }
      return Optional.of(reader.apply(line));
    } catch (InputException fault) {
      faults.add("line " + number, String.valueOf(fault.getMessage()));
      return Optional.empty();
    }
  }

  /** Reads lines up to the end of the file. */
  <T> List<T> remaining(String layout, Function<Line, T> reader) {
    List<T> all = new ArrayList<>();
    while (hasNext()) {
      entry(layout, reader).ifPresent(all::add);
    }
    finish();
    return all;
  }

  /** Throws the faults so far, and refuses lines that are left over. */
  void finish() {
    if (hasNext()) {
      faults.add(
          "line " + aheadNumber,
          "the file goes on after all that it announced. Raise the count, or remove the rest.");
    }
    faults.throwIfAny();
  }

  /** An instance that is named after the file. */
  Instance instance(Objective objective, Bin bin, List<Item> items) {
    try {
      return Instance.of(objective, List.of(bin), items).withName(input.stem());
    } catch (InputException fault) {
      throw fault.at(input.name());
    }
  }
}
