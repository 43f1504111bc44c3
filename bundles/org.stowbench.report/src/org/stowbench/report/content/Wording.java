package org.stowbench.report.content;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.stowbench.core.Decimals;
import org.stowbench.core.extension.Parameter;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Units;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Box;

/** Numbers, sizes and poses in a loader's words. */
public final class Wording {
  /** Explains the positions and the pictures of the steps. */
  public static final String HOW_TO_READ =
      "Stand at the arrow, which marks the door or the front. A position is that of a box's far, left, lower corner:"
          + " x from the back, y from the left, z from the floor. Sizes are as placed, along x, y and z."
          + " In each step the new boxes are numbered and have a heavy outline; those already loaded are pale.";

  private static final int MOST_RANGES = 8;
  private static final BigDecimal NEARLY_FULL = new BigDecimal("99.9");

  private Wording() {}

  /** With its thousands apart, such as {@code 12,500}. */
  public static String number(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  public static String count(long number, String one, String several) {
    return number(number) + " " + (number == 1 ? one : several);
  }

  public static String boxes(long number) {
    return count(number, "box", "boxes");
  }

  /** Such as {@code Least supported share: 0.75}. */
  static String setting(Parameter parameter, Value value) {
    String text = value instanceof Value.Flag flag ? flag.value() ? "yes" : "no" : value.text();
    return parameter.label() + ": " + text;
  }

  /** Such as {@code 40 × 30 × 22.5 cm}. */
  public static String size(Vector size, Units units) {
    return (size.sizeText().replace('x', '×') + " " + units.length()).strip();
  }

  /** Such as {@code x 0, y 40, z 22.5}. */
  public static String position(Vector point) {
    return Axis.ALL.stream()
        .map(axis -> axis.id() + "\u00a0" + Decimals.exact(point.along(axis)))
        .collect(Collectors.joining(", "));
  }

  /** A share to one decimal, but never rounded up to a full 100%. */
  public static String percent(BigDecimal part, BigDecimal whole) {
    return Decimals.exact(percentage(part, whole)) + "%";
  }

  /** The number in {@link #percent}. */
  public static BigDecimal percentage(BigDecimal part, BigDecimal whole) {
    if (whole.signum() == 0) {
      return BigDecimal.ZERO;
    }
    BigDecimal rounded = part.movePointRight(2).divide(whole, 1, RoundingMode.HALF_UP);
    return part.compareTo(whole) < 0 ? rounded.min(NEARLY_FULL) : rounded;
  }

  public static String range(int first, int last) {
    return first == last ? Integer.toString(first) : first + "–" + last;
  }

  /** Rising numbers as ranges, such as {@code 1–4, 7}. A long list is cut short. */
  public static String ranges(List<Integer> numbers) {
    List<String> ranges = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= numbers.size(); end++) {
      if (end == numbers.size() || numbers.get(end) != numbers.get(end - 1) + 1) {
        if (ranges.size() == MOST_RANGES) {
          return String.join(", ", ranges) + " and " + number(numbers.size() - start) + " more";
        }
        ranges.add(range(numbers.get(start), numbers.get(end - 1)));
        start = end;
      }
    }
    return String.join(", ", ranges);
  }

  /** A, B, … Z, AA, AB and so on, for an index from 0. */
  static String letters(int index) {
    return (index < 26 ? "" : letters(index / 26 - 1)) + (char) ('A' + index % 26);
  }

  /** How the box lies, such as {@code 30 × 40 × 20 cm, upright, crosswise}. */
  public static String lie(Box box, Units units) {
    List<String> words = new ArrayList<>();
    words.add(size(box.extent(), units));
    words.add(
        switch (box.placement().pose().orientation().along(Axis.Z)) {
          case HEIGHT ->
              box.placement().pose().reversed().contains(Axis.Z) ? "upside down" : "upright";
          case WIDTH -> "on its side";
          case LENGTH -> "on its end";
        });
    int longer = box.extent().x().compareTo(box.extent().y());
    if (longer != 0) {
      words.add(longer > 0 ? "lengthwise" : "crosswise");
    }
    if (box.item().centreOfMass().isPresent()) {
      Vector centre = box.item().centre(box.placement().pose());
      String[][] sides = {{"back", "front"}, {"left", "right"}, {"bottom", "top"}};
      List<String> heavy = new ArrayList<>();
      for (Axis axis : Axis.ALL) {
        int side = centre.along(axis).compareTo(Decimals.half(box.extent().along(axis)));
        if (side != 0) {
          heavy.add(sides[axis.ordinal()][side < 0 ? 0 : 1]);
        }
      }
      if (!heavy.isEmpty()) {
        words.add("heavy at the " + String.join(" ", heavy));
      }
    }
    return String.join(", ", words);
  }
}
