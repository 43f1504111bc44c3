package org.stowbench.formats;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Units;
import org.stowbench.core.model.Vector;
import org.stowbench.formats.table.Unit;

/**
 * A bin together with the units of its figures, as a preset or a sheet of cartons gives it.
 *
 * @param units an empty name means "as the items"
 * @param help what it is, for a list of presets; may be empty
 */
public record BinType(Bin bin, Units units, String help) {
  private static final int DECIMALS = 6;

  /** The built-in presets and the user's own, which replace any of the same id. */
  public static List<BinType> presets() {
    return BinChoice.presets();
  }

  /**
   * The bin in other units. Where no decimal is exact, as from centimetres to inches, it is rounded
   * down, so that what fits the result fits the bin.
   *
   * @throws InputException if a unit is not known
   */
  public Bin in(Units target) {
    UnaryOperator<BigDecimal> length = conversion(units.length(), target.length());
    Bin.Builder converted =
        bin.toBuilder()
            .size(Vector.of(axis -> length.apply(bin.size().along(axis))))
            .overhang(length.apply(bin.overhang().x()), length.apply(bin.overhang().y()));
    bin.maxWeight()
        .ifPresent(
            most -> converted.maxWeight(conversion(units.weight(), target.weight()).apply(most)));
    return converted.build();
  }

  private UnaryOperator<BigDecimal> conversion(String from, String to) {
    if (from.isEmpty() || to.isEmpty() || from.equals(to)) {
      return UnaryOperator.identity();
    }
    Optional<Unit> source = Unit.find(from);
    Optional<Unit> target = Unit.find(to);
    if (source.isEmpty()
        || target.isEmpty()
        || source.get().isLength() != target.get().isLength()) {
      throw new InputException(
          "the bin "
              + bin.id()
              + " is in "
              + from
              + ", which cannot be converted to \""
              + to
              + "\". Give the bin as LxWxH in the instance's own units.");
    }
    return value -> source.get().convert(value, target.get()).setScale(DECIMALS, RoundingMode.DOWN);
  }
}
