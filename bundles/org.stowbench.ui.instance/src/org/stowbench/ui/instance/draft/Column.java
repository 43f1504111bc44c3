package org.stowbench.ui.instance.draft;

import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stowbench.core.Decimals;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Units;
import org.stowbench.formats.table.Measure;
import org.stowbench.formats.table.Unit;

/**
 * A column of the items or the bins.
 *
 * @param key the field's name in an instance file
 * @param blank what an empty cell stands for; empty if the cell is required or stands for nothing
 */
public record Column(String key, String label, Kind kind, String blank, String help) {
  private static final String ATTRIBUTE = "attributes.";
  private static final int DECIMALS = 6;
  private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2},\\d{3}(?![\\d.,]).*");
  private static final List<String> ROTATIONS = List.of("any", "upright", "none");

  /** What a column's cells hold. */
  public enum Kind {
    TEXT,
    NUMBER,
    LENGTH,
    /** Several lengths, parted by semicolons. */
    LENGTHS,
    WEIGHT,
    ROTATION
  }

  static Column attribute(String name) {
    return new Column(
        ATTRIBUTE + name, name, Kind.TEXT, "", "A free attribute, for the rules of plug-ins.");
  }

  boolean isAttribute() {
    return key.startsWith(ATTRIBUTE);
  }

  public boolean isNumeric() {
    return kind == Kind.NUMBER || kind == Kind.LENGTH || kind == Kind.WEIGHT;
  }

  /** The name of the cells' unit; empty if they have none. */
  public String unit(Units units) {
    return switch (kind) {
      case LENGTH, LENGTHS -> units.length();
      case WEIGHT -> units.weight();
      case TEXT, NUMBER, ROTATION -> "";
    };
  }

  /** The usual entries, to choose from. */
  public List<String> choices() {
    return kind == Kind.ROTATION
        ? Stream.concat(ROTATIONS.stream(), Stream.of("width, height", "length, height")).toList()
        : List.of();
  }

  /**
   * What was typed or pasted, in the cell's plain form: {@code 395 mm} or {@code 39,5} becomes
   * {@code 39.5}, and {@code up} becomes {@code upright}. Text that makes no sense stays as it is.
   */
  public String tidy(String typed, Units units) {
    String text = typed.strip();
    String lower = text.toLowerCase(Locale.ROOT);
    return switch (kind) {
      case TEXT -> text;
      case NUMBER, LENGTH, WEIGHT -> number(text, units);
      case LENGTHS -> eachPart(text, part -> number(part, units));
      case ROTATION ->
          ROTATIONS.stream()
              .filter(word -> !lower.isEmpty() && word.startsWith(lower))
              .findFirst()
              .orElse(lower);
    };
  }

  /** The cell in other units. A cell that holds no number stays as it is. */
  String convert(String text, Units from, Units to, RoundingMode rounding) {
    Optional<Unit> source = Unit.find(unit(from));
    Optional<Unit> target = Unit.find(unit(to));
    if (source.isEmpty() || target.isEmpty() || source.equals(target)) {
      return text;
    }
    return eachPart(
        text,
        part ->
            Cells.decimal(part)
                .map(
                    amount ->
                        Decimals.exact(
                            source
                                .get()
                                .convert(amount, target.get())
                                .setScale(DECIMALS, rounding)))
                .orElse(part));
  }

  private String number(String text, Units units) {
    // 1,250 is more than a thousand in one country and about one in the next.
    if (!Measure.isNumeric(text) || AMBIGUOUS.matcher(text).matches()) {
      return text;
    }
    try {
      Measure measure = Measure.parse(text, Optional.of('.'));
      Optional<Unit> own = Unit.find(unit(units));
      if (measure.unit().isEmpty()) {
        return Decimals.exact(measure.number());
      }
      return own.isEmpty()
          ? text
          : Decimals.exact(
              measure
                  .expecting(kind != Kind.WEIGHT)
                  .in(own)
                  .setScale(DECIMALS, RoundingMode.HALF_UP));
    } catch (InputException senseless) {
      return text;
    }
  }

  private static String eachPart(String text, UnaryOperator<String> change) {
    return Stream.of(text.split(";"))
        .map(String::strip)
        .map(change)
        .collect(Collectors.joining("; "));
  }
}
