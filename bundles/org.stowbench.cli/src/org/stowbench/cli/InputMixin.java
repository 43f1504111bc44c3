package org.stowbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.stowbench.core.model.Value;
import org.stowbench.formats.InputOptions;
import org.stowbench.formats.Inputs;
import org.stowbench.formats.Reading;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that takes an INPUT. Declare it with {@code @Mixin}. */
final class InputMixin {
  @Option(
      names = "--index",
      paramLabel = "N",
      description = "Which instance of a file that holds several, from 1.")
  private @Nullable Integer index;

  @Mixin private ShapeMixin shape = new ShapeMixin();

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The workbook's sheet, by name or number.")
  private @Nullable String sheet;

  @Option(
      names = "--map",
      paramLabel = "FIELD=COLUMN",
      description =
          "Where an item list keeps a field, by header, letter or number: --map id=Ref,length=C. Repeatable.")
  private List<String> map = new ArrayList<>();

  @Option(
      names = "--units",
      paramLabel = "UNITS",
      description = "The units of an item list that names none, such as mm,g.")
  private @Nullable String units;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "point or comma, for a list that leaves it open.")
  private @Nullable String decimal;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of a file that is not Unicode, such as windows-1250.")
  private @Nullable String encoding;

  @Option(
      names = "--format",
      paramLabel = "ID",
      description = "The format (see: list formats), if not the one that the content suggests.")
  private @Nullable String format;

  @Option(
      names = "--read",
      paramLabel = "NAME=VALUE",
      description = "Any other parameter of the format. Repeatable.")
  private List<String> read = new ArrayList<>();

  boolean namesBins() {
    return shape.namesBins();
  }

  InputOptions options() {
    Map<String, Value> settings = Assignment.parse("--read", read);
    Optional.ofNullable(sheet).ifPresent(given -> settings.put("sheet", Value.of(given)));
    Optional.ofNullable(units).ifPresent(given -> settings.put("units", Value.of(given)));
    Optional.ofNullable(decimal).ifPresent(given -> settings.put("decimal", Value.of(given)));
    if (!map.isEmpty()) {
      settings.put("map", Value.of(String.join(",", map)));
    }
    InputOptions options = shape.options();
    for (Map.Entry<String, Value> setting : settings.entrySet()) {
      options = options.withSetting(setting.getKey(), setting.getValue());
    }
    options = Optional.ofNullable(index).map(options::withIndex).orElse(options);
    options = Optional.ofNullable(encoding).map(options::withEncoding).orElse(options);
    return Optional.ofNullable(format).map(options::withFormat).orElse(options);
  }

  /** The one instance that the file and the options give, with its rules loaded. */
  Inputs.Opened open(Terminal terminal, Path file) {
    return new Inputs(terminal.catalog()).open(file, options());
  }

  /** Every instance of the file, or the one of {@code --index}. */
  Reading read(Terminal terminal, Path file) {
    return new Inputs(terminal.catalog()).read(file, options());
  }
}
