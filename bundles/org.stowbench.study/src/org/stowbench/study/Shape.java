package org.stowbench.study;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Rotation;
import org.stowbench.formats.InputOptions;

/**
 * Changes to a problem, in the words of the command line's options. An empty one changes nothing.
 *
 * @param bins each a preset, a size or a sheet of cartons, as for {@code --bin}
 * @param binMap the columns of a sheet of cartons, as for {@code --bin-map}
 * @param rules each as for {@code --rule}
 */
public record Shape(
    List<String> bins,
    String binMap,
    String preset,
    String objective,
    String rotation,
    List<String> rules) {
  public static final Shape AS_GIVEN = new Shape(List.of(), "", "", "", List.of());

  public Shape {
    bins = List.copyOf(bins);
    rules = List.copyOf(rules);
  }

  /** A shape whose sheets of cartons, if it has any, are read by their headers. */
  public Shape(
      List<String> bins, String preset, String objective, String rotation, List<String> rules) {
    this(bins, "", preset, objective, rotation, rules);
  }

  public Shape withBins(List<String> changed) {
    return new Shape(changed, binMap, preset, objective, rotation, rules);
  }

  public Shape withBinMap(String changed) {
    return new Shape(bins, changed, preset, objective, rotation, rules);
  }

  /** All but the bins, which a list of items needs already to be read. */
  public InputOptions options() {
    InputOptions options = InputOptions.NONE;
    options = preset.isEmpty() ? options : options.withPreset(preset);
    options = objective.isEmpty() ? options : options.withObjective(Objective.parse(objective));
    options = rotation.isEmpty() ? options : options.withRotation(Rotation.parse(rotation));
    for (String rule : rules) {
      options = options.withRule(rule);
    }
    return options;
  }

  /** For reading: {@code euro-pallet, kho-2, rotation none}. */
  public String text() {
    return Stream.of(
            bins,
            List.of(preset, objective, rotation.isEmpty() ? "" : "rotation " + rotation),
            rules.stream().map(rule -> rule.equals("none") ? "no rules" : rule).toList())
        .flatMap(List::stream)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }
}
