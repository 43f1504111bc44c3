package org.stowbench.formats.table;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Units;
import org.stowbench.core.model.Vector;
import org.stowbench.formats.BinType;
import org.stowbench.formats.Input;

/** A sheet of bins: a row for each carton, pallet or vehicle, with its inner size. */
public final class CartonSheet {
  private static final Pattern SHEET_NAME =
      Pattern.compile(
          "(?iu)bins|cartons|containers|pallets|vehicles|kartons|behälter|paletten|palettes|cajas|dozen");

  private CartonSheet() {}

  /** Whether the sheet's name says that it lists bins, so that one workbook can hold both lists. */
  static boolean isNamedSo(Table table) {
    return SHEET_NAME.matcher(table.sheet().strip()).matches();
  }

  /**
   * Reads the bins.
   *
   * @param map as {@code FIELD=COLUMN,...}; may be empty
   */
  public static List<BinType> read(Input input, String map) {
    List<Layout> layouts =
        Book.read(input).layouts(Vocabulary.CARTONS, ColumnMap.parse(map, Vocabulary.CARTONS));
    List<Layout> named = layouts.stream().filter(layout -> isNamedSo(layout.table())).toList();
    if (layouts.size() > 1 && named.size() != 1) {
      throw new InputException(
          input.name() + " has sizes on several sheets. Call the one with the bins \"Bins\".");
    }
    Records records = new Records((named.isEmpty() ? layouts : named).get(0), Optional.empty());
    Scale lengths = new Scale(records, true, Optional.empty());
    Scale weights = new Scale(records, false, Optional.empty());
    Units units = new Units(lengths.unit(), weights.unit());
    Map<String, BinType> byId = new LinkedHashMap<>();
    records.each(
        row -> {
          Bin bin = bin(records, row, lengths, weights);
          if (byId.putIfAbsent(bin.id(), new BinType(bin, units, "")) != null) {
            throw InputException.inField(
                "id", "the id \"" + bin.id() + "\" is used twice. Give each bin its own.");
          }
        });
    if (byId.isEmpty()) {
      throw new InputException(
          input.name() + " lists no bin. Add a row for each under the header.");
    }
    return List.copyOf(byId.values());
  }

  private static Bin bin(Records records, Table.Row row, Scale lengths, Scale weights) {
    Vector size = lengths.size(row);
    Bin.Builder bin =
        Bin.builder(records.text(row, Field.CARTON).orElse(size.sizeText().replace(" ", "")), size);
    Function<Field, Optional<BigDecimal>> weight =
        field -> records.read(row, field, cell -> weights.read(row, field, cell));
    Records.all(
        () ->
            weight
                .apply(Field.MAX_GROSS)
                .ifPresent(
                    gross ->
                        bin.maxWeight(
                            gross.subtract(weight.apply(Field.TARE).orElse(BigDecimal.ZERO)))),
        () -> weight.apply(Field.MAX_WEIGHT).ifPresent(bin::maxWeight),
        () -> records.read(row, Field.COUNT, records::whole).ifPresent(bin::count),
        () ->
            records
                .read(row, Field.COST, cell -> records.measure(row, cell).bare())
                .ifPresent(bin::cost));
    records.attributes(row, bin::attribute);
    return bin.build();
  }
}
