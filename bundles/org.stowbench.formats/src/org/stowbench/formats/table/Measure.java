package org.stowbench.formats.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stowbench.core.Decimals;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Item;

/**
 * A number as people type it, with its unit if it has one: {@code 1.234,5 kg} or {@code 7 1/2"}.
 */
public record Measure(BigDecimal number, Optional<Unit> unit) {
  private static final int MOST_CHARACTERS = 60;
  private static final Pattern NUMBER =
      Pattern.compile(
          "([+-]?[.,]?\\d(?:[\\d.,]|[ '’](?=\\d{3}(?!\\d)))*(?:[eE][+-]?\\d{1,2})?) *(\\D*)");
  private static final Pattern FRACTION =
      Pattern.compile("(?:(\\d+)[ -])?(\\d{1,2})/(2|4|8|16|32) *(\\D*)");
  private static final Pattern TIMES = Pattern.compile("[xX×*]");
  private static final Pattern EITHER_WAY = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}(_\\d{3})+(\\.\\d*)?");
  private static final Pattern PIECES =
      Pattern.compile(
          "(?iu)x|pcs?\\.?|pieces?|pièces?|ea|stk?\\.?|stück|stuks?|uds?\\.?|units?|[€$£]|eur|usd|gbp");

  /** The parts of a size such as {@code 40 x 30 x 20 cm}. */
  public static List<String> sides(String text) {
    return Stream.of(TIMES.split(text, -1)).map(String::strip).toList();
  }

  /** Whether the text has the shape of a number, perhaps with a word after it. */
  public static boolean isNumeric(String text) {
    return text.length() <= MOST_CHARACTERS
        && (NUMBER.matcher(plain(text)).matches() || FRACTION.matcher(text).matches());
  }

  /** Whether the text is one of two numbers, as {@code 1,200} is. */
  static boolean isAmbiguous(String text) {
    if (!hasMark(text)) {
      return false;
    }
    Matcher matcher = NUMBER.matcher(plain(text));
    return matcher.matches() && EITHER_WAY.matcher(matcher.group(1)).matches();
  }

  private static boolean hasMark(String text) {
    return text.length() <= MOST_CHARACTERS && (text.indexOf('.') >= 0 || text.indexOf(',') >= 0);
  }

  private static String plain(String text) {
    char[] narrow = text.strip().replace('−', '-').toCharArray();
    for (int i = 0; i < narrow.length; i++) {
      // East Asian keyboards type full-width digits.
      narrow[i] -= narrow[i] >= '！' && narrow[i] <= '～' ? '！' - '!' : 0;
    }
    String stripped = new String(narrow);
    return !stripped.isEmpty() && "€$£".indexOf(stripped.charAt(0)) >= 0
        ? stripped.substring(1).strip()
        : stripped;
  }

  /** The decimal mark that the text proves to be in use: none for {@code 12} or {@code 1,200}. */
  static Optional<Character> provenMark(String text) {
    if (!hasMark(text)) {
      return Optional.empty();
    }
    Matcher matcher = NUMBER.matcher(plain(text));
    return matcher.matches() ? markOf(matcher.group(1)) : Optional.empty();
  }

  private static Optional<Character> markOf(String digits) {
    int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
    if (last < 0 || EITHER_WAY.matcher(digits).matches()) {
      return Optional.empty();
    }
    char mark = digits.charAt(last);
    return Optional.of(digits.indexOf(mark) == last ? mark : mark == '.' ? ',' : '.');
  }

  /**
   * Reads a measure.
   *
   * @param mark the decimal mark, which settles whether {@code 1,200} is more than a thousand
   * @throws InputException if it is no number, or could be either of two
   */
  public static Measure parse(String text, Optional<Character> mark) {
    if (text.length() > MOST_CHARACTERS) {
      throw new InputException(
          "\"" + text.substring(0, 20) + "...\" is too long for a number. Shorten it.");
    }
    Matcher matcher = NUMBER.matcher(plain(text));
    if (matcher.matches()) {
      return new Measure(number(text, matcher.group(1), mark), unit(text, matcher.group(2)));
    }
    Matcher fraction = FRACTION.matcher(text);
    if (!fraction.matches()) {
      throw noNumber(text);
    }
    BigDecimal whole = new BigDecimal(Objects.requireNonNullElse(fraction.group(1), "0"));
    BigDecimal part = new BigDecimal(fraction.group(2)).divide(new BigDecimal(fraction.group(3)));
    return new Measure(whole.add(part), unit(text, fraction.group(4)));
  }

  private static BigDecimal number(String text, String digits, Optional<Character> mark) {
    if (mark.isEmpty() && EITHER_WAY.matcher(digits).matches()) {
      throw new InputException(
          "\""
              + text
              + "\" may be "
              + digits.replaceAll("[.,]", "")
              + " or "
              + Decimals.exact(new BigDecimal(digits.replace(',', '.')))
              + ". Write it so, or name the decimal mark with --decimal point or --decimal comma.");
    }
    char decimal = markOf(digits).or(() -> mark).orElse('.');
    StringBuilder plain = new StringBuilder(digits);
    for (int i = 0; i < plain.length(); i++) {
      char character = plain.charAt(i);
      if (".,'’ ".indexOf(character) >= 0) {
        plain.setCharAt(i, character == decimal ? '.' : '_');
      }
    }
    try {
      return new BigDecimal(
          GROUPED.matcher(plain).matches() ? plain.toString().replace("_", "") : plain.toString());
    } catch (NumberFormatException misplacedMarks) {
      throw noNumber(text);
    }
  }

  private static Optional<Unit> unit(String text, String word) {
    if (word.isEmpty() || PIECES.matcher(word).matches()) {
      return Optional.empty();
    }
    return Optional.of(
        Unit.find(word)
            .orElseThrow(
                () ->
                    new InputException(
                        "\""
                            + text
                            + "\" ends in \""
                            + word
                            + "\", which is no unit. Use mm, cm, m, in, ft, g, kg or lb.")));
  }

  private static InputException noNumber(String text) {
    return new InputException("\"" + text + "\" is not a number. Give one in digits, such as 12.");
  }

  /** This measure, provided that its unit is one of length, or else one of weight. */
  public Measure expecting(boolean length) {
    if (unit.filter(own -> own.isLength() != length).isPresent()) {
      throw new InputException(
          this + " is not a " + (length ? "length" : "weight") + ". Check the unit.");
    }
    return this;
  }

  /** The number in the target's unit; as it is if either has none. */
  public BigDecimal in(Optional<Unit> target) {
    return unit.flatMap(own -> target.map(other -> own.convert(number, other))).orElse(number);
  }

  /** The number, provided that it has no unit. */
  public BigDecimal bare() {
    if (unit.isPresent()) {
      throw new InputException(this + " has a unit. Give a bare number.");
    }
    return number;
  }

  public int whole() {
    try {
      return bare().intValueExact();
    } catch (ArithmeticException notAnInt) {
      throw new InputException(
          this + " will not do. Give a whole number of at most " + Item.MAX_QUANTITY + ".");
    }
  }

  @Override
  public String toString() {
    return Decimals.exact(number) + unit.map(own -> " " + own.id()).orElse("");
  }
}
