package org.stowbench.study;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.stowbench.core.InputException;

/** Whole numbers as people list them: {@code 1-10, 15}. */
public final class Ranges {
  private static final Pattern RANGE =
      Pattern.compile("(-?\\d{1,18})(?:\\s*(?:-|\\.\\.)\\s*(\\d{1,18}))?");
  private static final int MOST = 1_000_000;

  private Ranges() {}

  /** The numbers, each once, that were given under that name. */
  public static List<Long> parse(String name, String text) {
    Set<Long> numbers = new LinkedHashSet<>();
    for (String part : text.split(",", -1)) {
      Matcher range = RANGE.matcher(part.strip());
      boolean matches = range.matches();
      long first = matches ? Long.parseLong(range.group(1)) : 0;
      long last = matches && range.group(2) != null ? Long.parseLong(range.group(2)) : first;
      if (!matches || last < first || last - first + numbers.size() >= MOST) {
        throw InputException.inField(
            name,
            name + " is \"" + text + "\". Give whole numbers or rising ranges, such as 1-10, 15.");
      }
      LongStream.rangeClosed(first, last).forEach(numbers::add);
    }
    return List.copyOf(numbers);
  }

  public static String text(List<Long> numbers) {
    List<String> parts = new ArrayList<>();
    for (int first = 0; first < numbers.size(); ) {
      int last = first;
      while (last + 1 < numbers.size()
          && numbers.get(first) >= 0
          && numbers.get(last + 1) == numbers.get(last) + 1) {
        last++;
      }
      parts.add(numbers.get(first) + (last > first ? "-" + numbers.get(last) : ""));
      first = last + 1;
    }
    return String.join(", ", parts);
  }
}
