package org.stowbench.formats;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stowbench.core.InputException;
import org.stowbench.core.Spelling;
import org.stowbench.core.UserFolder;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Side;
import org.stowbench.core.model.Units;
import org.stowbench.core.model.Vector;
import org.stowbench.formats.table.CartonSheet;
import org.stowbench.formats.table.Measure;
import org.stowbench.formats.table.Unit;

/** The bins that a user names: a preset, a size or a sheet of cartons. */
final class BinChoice {
  private static final Pattern SHEET = Pattern.compile("(?i).*\\.(csv|tsv|txt|xls[xm]?)");
  private static final Units METRIC = new Units("cm", "kg");
  private static final List<String> CHANGES =
      List.of(
          "id", "length", "width", "height", "maxWeight", "count", "cost", "priority", "overhang");

  private static final List<BinType> BUILT_IN =
      List.of(
          preset(
              "euro-pallet", "120x80x165", 1500, METRIC, "Euro pallet, 1.8 m high with its load"),
          preset(
              "industrial-pallet",
              "120x100x165",
              1250,
              METRIC,
              "Industrial pallet, 1.8 m high with its load"),
          preset(
              "us-pallet",
              "48x40x66",
              2500,
              new Units("in", "lb"),
              "US pallet, 6 ft high with its load"),
          preset("roll-container", "80x70x160", 500, METRIC, "Roll container"),
          preset("20ft", "589.8x235.2x239.3", 28_200, METRIC, "20 ft dry container"),
          preset("40ft", "1203.2x235.2x239.3", 26_700, METRIC, "40 ft dry container"),
          preset("40ft-hc", "1203.2x235.2x269.8", 26_500, METRIC, "40 ft high-cube container"),
          preset("trailer", "1360x245x270", 24_000, METRIC, "13.6 m curtain-sided trailer"));

  private BinChoice() {}

  private static BinType preset(String id, String size, int payload, Units units, String help) {
    String[] sides = size.split("x");
    Vector inner = Vector.of(axis -> new BigDecimal(sides[axis.ordinal()]));
    return new BinType(
        Bin.builder(id, inner).maxWeight(BigDecimal.valueOf(payload)).build(), units, help);
  }

  static List<BinType> presets() {
    Map<String, BinType> byId = new LinkedHashMap<>();
    BUILT_IN.forEach(type -> byId.put(type.bin().id(), type));
    Stream.of("bins.csv", "bins.xlsx")
        .map(UserFolder.path()::resolve)
        .filter(Files::isRegularFile)
        .flatMap(file -> CartonSheet.read(Input.of(file), "").stream())
        .forEach(own -> byId.put(own.bin().id(), new BinType(own.bin(), own.units(), "Your own")));
    return List.copyOf(byId.values());
  }

  /** The bins for {@code NAME}, {@code LxWxH} or a file; the first two take {@code :NAME=VALUE}. */
  static List<BinType> parse(String choice, InputOptions options) {
    if (SHEET.matcher(choice).matches()) {
      return CartonSheet.read(
          Input.of(Path.of(choice), options.encoding()), options.binMap().orElse(""));
    }
    try {
      String[] parts = choice.split(":", 2);
      BinType type = sized(parts[0].strip()).orElseGet(() -> named(parts[0].strip()));
      if (parts.length > 1) {
        for (Map.Entry<String, String> change : Assignments.parse(parts[1]).entrySet()) {
          type = changed(ableToHold(type, change.getValue()), change.getKey(), change.getValue());
        }
      }
      return List.of(type);
    } catch (InputException fault) {
      throw fault.at("--bin " + choice);
    }
  }

  private static BinType named(String name) {
    List<BinType> presets = presets();
    List<String> ids = presets.stream().map(type -> type.bin().id()).toList();
    return presets.stream()
        .filter(type -> type.bin().id().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "this is no preset, no CSV or XLSX file, and no size such as 120x80x148cm. "
                        + Spelling.remedy(name, ids)));
  }

  private static Optional<BinType> sized(String text) {
    List<String> sides = Measure.sides(text);
    if (sides.size() != 3 || !sides.stream().allMatch(Measure::isNumeric)) {
      return Optional.empty();
    }
    List<Measure> measures = sides.stream().map(side -> measure(side, true)).toList();
    Optional<Unit> unit =
        measures.stream().flatMap(side -> side.unit().stream()).reduce((a, b) -> b);
    Vector size = Vector.of(axis -> measures.get(axis.ordinal()).in(unit));
    return Optional.of(
        new BinType(
            Bin.builder(text.replace(" ", ""), size).build(),
            new Units(unit.map(Unit::id).orElse(""), ""),
            ""));
  }

  private static Measure measure(String text, boolean length) {
    return Measure.parse(text, Optional.empty()).expecting(length);
  }

  /** A bin in inches that is given a metric length becomes metric, so that both stay exact. */
  private static BinType ableToHold(BinType type, String value) {
    Optional<Unit> own = Unit.find(type.units().length());
    return Unit.find(value.replaceFirst(".*\\d", ""))
        .filter(unit -> unit.isLength() && !unit.isExactIn(own.orElse(unit)))
        .map(unit -> new Units(unit.id(), type.units().weight()))
        .map(units -> new BinType(type.in(units), units, type.help()))
        .orElse(type);
  }

  private static BinType changed(BinType type, String name, String text) {
    Bin.Builder bin = type.bin().toBuilder();
    Units units = type.units();
    Optional<Unit> lengthUnit = Unit.find(units.length());
    switch (name) {
      case "id" -> bin.id(text);
      case "length", "width", "height" -> {
        Axis along = Side.valueOf(name.toUpperCase(Locale.ROOT)).unturned();
        BigDecimal side = length(text, lengthUnit);
        bin.size(Vector.of(axis -> axis == along ? side : type.bin().size().along(axis)));
      }
      case "overhang" -> {
        String[] both = text.replaceAll("[\\[\\]]", "").split("[,;]", 2);
        bin.overhang(length(both[0], lengthUnit), length(both[both.length - 1], lengthUnit));
      }
      case "maxWeight" -> {
        Measure payload = measure(text, false);
        bin.maxWeight(payload.number());
        units = new Units(units.length(), payload.unit().map(Unit::id).orElse(units.weight()));
      }
      case "count" -> bin.count(Measure.parse(text, Optional.empty()).whole());
      case "cost" -> bin.cost(Measure.parse(text, Optional.empty()).bare());
      case "priority" -> bin.priority(Measure.parse(text, Optional.empty()).bare());
      default ->
          throw new InputException(
              "a bin has no \"" + name + "\". " + Spelling.remedy(name, CHANGES));
    }
    return new BinType(bin.build(), units, type.help());
  }

  private static BigDecimal length(String text, Optional<Unit> unit) {
    Measure length = measure(text, true);
    if (length.unit().isPresent() && unit.isEmpty()) {
      throw new InputException(
          "\"" + text + "\" has a unit, but the size has none. Give it one, as in 120x80x148cm.");
    }
    return length.in(unit);
  }
}
