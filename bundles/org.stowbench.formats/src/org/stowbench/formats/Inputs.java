package org.stowbench.formats;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.stowbench.core.InputException;
import org.stowbench.core.PluginException;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.internal.Blame;
import org.stowbench.core.model.Instance;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Plans;
import org.stowbench.core.verify.Verdict;
import org.stowbench.core.verify.Verifier;
import org.stowbench.formats.json.JsonInput;
import org.stowbench.formats.table.PlacementSheet;

/** Turns any file that an installed format knows into instances, shaped by the user's options. */
public final class Inputs {
  /** The id of the format of Stowbench's own instance files. */
  public static final String INSTANCE = "instance";

  /** The id of the format of CSV and XLSX lists, which takes whatever no other format claims. */
  public static final String ITEM_LIST = "item-list";

  private static final Pattern RULE_FIELD = Pattern.compile("rules\\[(\\d+)](.*)");

  private final Catalog catalog;

  /**
   * One instance of a file, ready to solve.
   *
   * @param notes sentences on how the file was understood, to be shown to the user
   * @param instanceFile the file, if it is an instance file that holds this very instance
   */
  public record Opened(Problem problem, List<String> notes, Optional<Path> instanceFile) {
    public Instance instance() {
      return problem.instance();
    }
  }

  public Inputs(Catalog catalog) {
    this.catalog = catalog;
  }

  /**
   * Every instance of the file, or the one that the options choose. Its rules are not yet loaded.
   *
   * @throws InputException if the file or an option is faulty
   * @throws PluginException if a format or a preset fails
   */
  public Reading read(Path file, InputOptions options) {
    Shaping shaping = new Shaping(catalog, options);
    Input input = Input.of(file, options.encoding()).withBins(shaping.bins());
    Reading reading = read(input, format(input, options), options);
    return new Reading(reading.instances().stream().map(shaping::apply).toList(), reading.notes());
  }

  /**
   * The file's only instance, or the one that the options choose, with its rules loaded.
   *
   * @throws InputException also if the file holds several and none is chosen, or a rule is faulty
   */
  public Opened open(Path file, InputOptions options) {
    Shaping shaping = new Shaping(catalog, options);
    Input input = Input.of(file, options.encoding()).withBins(shaping.bins());
    Extension<Format> format = format(input, options);
    Reading reading = read(input, format, options);
    int count = reading.instances().size();
    if (count > 1) {
      throw new InputException(
          file
              + " holds "
              + count
              + " instances. Choose one with --index, from 1 to "
              + count
              + ".");
    }
    Instance given = reading.instances().get(0);
    Instance instance = shaping.apply(given);
    boolean own = format.id().equals(INSTANCE);
    try {
      boolean asItIs = own && instance.equals(given) && Files.isRegularFile(file);
      return new Opened(
          Problem.of(instance, catalog),
          reading.notes(),
          asItIs ? Optional.of(file) : Optional.empty());
    } catch (InputException fault) {
      Matcher field = RULE_FIELD.matcher(fault.field().orElse(""));
      int written =
          own && field.matches()
              ? given.rules().indexOf(instance.rules().get(Integer.parseInt(field.group(1))))
              : -1;
      throw written < 0
          ? fault.at(input.name())
          : JsonInput.located(input, "rules[" + written + "]" + field.group(2), fault);
    }
  }

  /** An instance from elsewhere, such as a generator, with the options' bins, preset and rules. */
  public Instance shape(Instance instance, InputOptions options) {
    return new Shaping(catalog, options).apply(instance);
  }

  /**
   * The verdict on a plan file, or on a sheet of placements.
   *
   * @throws InputException if the file cannot be read; a plan that breaks rules is no such fault
   */
  public static Verdict verify(Problem problem, Path planFile) {
    Input input = Input.of(planFile);
    return PlacementSheet.recognises(input)
        ? Plans.judge(problem, PlacementSheet.read(input, problem))
        : new Verifier(problem).verify(PlanJson.read(input));
  }

  /** The id of the format that would read the file. */
  public String formatOf(Path file) {
    return format(Input.of(file), InputOptions.NONE).id();
  }

  private Extension<Format> format(Input input, InputOptions options) {
    if (options.format().isPresent()) {
      return catalog.get(Format.POINT, options.format().get());
    }
    List<Extension<Format>> formats = new ArrayList<>(catalog.all(Format.POINT));
    formats.sort(
        Comparator.comparing(
            format -> format.id().equals(ITEM_LIST) ? 1 : format.id().equals(INSTANCE) ? -1 : 0));
    List<PluginException> faults = new ArrayList<>();
    for (Extension<Format> format : formats) {
      try {
        if (Blame.on("The format " + format.id(), () -> format.create().recognises(input))) {
          return format;
        }
      } catch (PluginException fault) {
        // One broken plug-in must not keep every other kind of file from being read.
        faults.add(fault);
      }
    }
    if (!faults.isEmpty()) {
      throw faults.get(0);
    }
    if (input.head().matches("(?s)[{\\[/].*")) {
      // JSON that nobody claims is most likely an instance with a fault, which that reader
      // explains.
      return catalog.get(Format.POINT, INSTANCE);
    }
    throw new InputException(
        input.head().isEmpty()
            ? input.name() + " is empty. Name a file with an instance or an item list."
            : input.name()
                + " is in none of the known formats: "
                + formats.stream().map(Extension::name).collect(Collectors.joining(", "))
                + ". Save it as CSV or XLSX.");
  }

  private static Reading read(Input input, Extension<Format> format, InputOptions options) {
    Settings settings = format.settings(options.settings());
    Reading reading =
        Blame.on("The format " + format.id(), () -> format.create().read(input, settings));
    if (options.index().isEmpty()) {
      return reading;
    }
    int index = options.index().getAsInt();
    int count = reading.instances().size();
    if (index < 1 || index > count) {
      throw new InputException(
          "--index is "
              + index
              + ", but "
              + input.name()
              + " holds "
              + (count == 1
                  ? "one instance. Leave it out."
                  : count + " instances. Give 1 to " + count + "."));
    }
    return new Reading(List.of(reading.instances().get(index - 1)), reading.notes());
  }
}
