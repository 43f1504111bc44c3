package org.stowbench.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Rotation;
import org.stowbench.formats.InputOptions;
import picocli.CommandLine.Option;

/** The options that shape a problem, wherever its instance comes from. */
final class ShapeMixin {
  @Option(
      names = "--bin",
      paramLabel = "BIN",
      description =
          "A preset (see: list bins), a size such as 120x80x148cm, or a sheet of cartons. Changes follow a colon: euro-pallet:height=120,count=2. Repeatable; needed for an item list.")
  private List<String> bins = new ArrayList<>();

  @Option(
      names = "--bin-map",
      paramLabel = "FIELD=COLUMN",
      description = "As --map, for a sheet of cartons.")
  private List<String> binMap = new ArrayList<>();

  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description = "A published problem (see: list presets).")
  private @Nullable String preset;

  @Option(
      names = "--objective",
      paramLabel = "NAME",
      description = "min-cost, max-value, min-height or min-waste.")
  private @Nullable String objective;

  @Option(
      names = "--rotation",
      paramLabel = "NAME",
      description = "any, upright or none, for every item.")
  private @Nullable String rotation;

  @Option(
      names = "--rule",
      paramLabel = "ID[:NAME=VALUE,...]",
      description =
          "A rule (see: list rules), in place of any of that id. Repeatable; none clears the rules.")
  private List<String> rules = new ArrayList<>();

  boolean namesBins() {
    return !bins.isEmpty();
  }

  InputOptions options() {
    InputOptions options = InputOptions.NONE;
    for (String bin : bins) {
      options = options.withBin(bin);
    }
    for (String rule : rules) {
      options = options.withRule(rule);
    }
    options = binMap.isEmpty() ? options : options.withBinMap(String.join(",", binMap));
    options = Optional.ofNullable(preset).map(options::withPreset).orElse(options);
    options =
        Optional.ofNullable(objective)
            .map(Objective::parse)
            .map(options::withObjective)
            .orElse(options);
    return Optional.ofNullable(rotation)
        .map(Rotation::parse)
        .map(options::withRotation)
        .orElse(options);
  }
}
