package org.stowbench.formats.table;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stowbench.core.Decimals;

/** A unit of length or weight, defined exactly in millimetres or grams. */
public enum Unit {
  MM("1", "millimeter millimetre millimeters millimetres milimetro milimetros"),
  CM("10", "cms centimeter centimetre centimeters centimetres zentimeter centimetro centimetros"),
  DM("100", "decimeter decimetre"),
  M("1000", "mtr meter metre meters metres metro metros"),
  IN("25.4", "\" ″ ” '' inch inches zoll pouce pouces pulgada pulgadas"),
  FT("304.8", "' ′ ’ foot feet"),
  G("1", "gr grs gram grams gramm gramme grammes gramo gramos"),
  KG("1000", "kgs kilo kilos kilogram kilograms kilogramm kilogramme kilogramos"),
  T("1000000", "tonne tonnes tonnen"),
  LB("453.59237", "lbs pound pounds"),
  OZ("28.349523125", "ounce ounces");

  private static final Map<String, Unit> BY_WORD = new HashMap<>();

  static {
    for (Unit unit : values()) {
      BY_WORD.put(unit.id(), unit);
      Stream.of(unit.words.split(" ")).forEach(word -> BY_WORD.put(word, unit));
    }
  }

  private final BigDecimal size;
  private final String words;

  Unit(String size, String words) {
    this.size = new BigDecimal(size);
    this.words = words;
  }

  /** The unit that a symbol or a word stands for, in any letter case. */
  public static Optional<Unit> find(String word) {
    String plain = word.strip().toLowerCase(Locale.ROOT);
    return Optional.ofNullable(
        BY_WORD.get(plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain));
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isLength() {
    return compareTo(G) < 0;
  }

  /** Whether every decimal in this unit is a decimal in the other too. */
  public boolean isExactIn(Unit other) {
    return Decimals.ratio(size, other.size).multiply(other.size).compareTo(size) == 0;
  }

  /** The amount in another unit of its kind: exact where a decimal can be, else to 34 digits. */
  public BigDecimal convert(BigDecimal amount, Unit target) {
    return this == target ? amount : Decimals.ratio(amount.multiply(size), target.size);
  }
}
