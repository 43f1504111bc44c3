package org.stowbench.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.stowbench.core.InputException;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.model.Instance;
import org.stowbench.core.rule.Problem;
import org.stowbench.formats.Inputs;
import org.stowbench.formats.InstanceJson;
import org.stowbench.study.results.Design;
import org.stowbench.study.results.ResultFolder;
import org.stowbench.study.results.Results;

/**
 * A study that is ready to run: its files are read, its instances generated and shaped, and its
 * solvers and parameters checked.
 *
 * @param instances by their fingerprint
 * @param directory the study file's folder
 */
public record Experiment(
    Design design, Map<String, Instance> instances, Path directory, Conditions conditions) {
  private static final int MOST_RUNS = 1_000_000;

  /**
   * Spells out the study that is, or is to be, stored in that file.
   *
   * @throws InputException if anything in it is missing or wrong
   */
  public static Experiment of(Study study, Path file, Catalog catalog) {
    Path directory = file.toAbsolutePath().getParent();
    Places places = new Places(directory, study.data());
    if (study.instances().isEmpty()) {
      throw InputException.inField(
          "instances", "the study has no instances. Add files or a generator.");
    }
    if (study.solvers().isEmpty()) {
      throw InputException.inField("solvers", "the study has no solvers. Add one, such as auto.");
    }
    List<Design.Entrant> entrants =
        each("solvers", study.solvers(), solver -> solver.entrants(catalog, study.budget()));
    checkDistinct("solvers", entrants.stream().map(Design.Entrant::name).toList());
    List<Long> seeds = study.seeds().isEmpty() ? List.of(1L) : study.seeds();
    Map<String, Instance> instances = new HashMap<>();
    List<Design.Case> cases = cases(study, places, catalog, instances);
    long runs = (long) cases.size() * entrants.size() * seeds.size();
    if (runs > MOST_RUNS || runs == 0) {
      throw new InputException(
          String.format(
              Locale.ROOT, "the study has %,d runs. Give it from 1 to %,d.", runs, MOST_RUNS));
    }
    List<Design.Reference> references =
        each(
            "references",
            study.references(),
            source -> List.of(ReferenceReader.read(source, places.file(source.file()), cases)));
    String name = study.name().isEmpty() ? ResultFolder.stem(file) : study.name();
    return new Experiment(
        new Design(name, study.description(), cases, entrants, seeds, references),
        instances,
        directory,
        study.conditions());
  }

  /** The cases, instance by instance. Their instances are put into the map. */
  private static List<Design.Case> cases(
      Study study, Places places, Catalog catalog, Map<String, Instance> instances) {
    List<Variant> variants =
        study.variants().isEmpty() ? List.of(Variant.AS_GIVEN) : study.variants();
    checkDistinct("variants", variants.stream().map(Variant::label).toList());
    SourceReader reader = new SourceReader(catalog, places);
    Inputs inputs = new Inputs(catalog);
    Map<Shape, List<SourceReader.Named>> byBins = new HashMap<>();
    Map<String, List<Design.Case>> byInstance = new LinkedHashMap<>();
    for (Variant variant : variants) {
      Shape bins =
          Shape.AS_GIVEN.withBins(variant.shape().bins()).withBinMap(variant.shape().binMap());
      if (!byBins.containsKey(bins)) {
        byBins.put(bins, each("instances", study.instances(), source -> reader.read(source, bins)));
      }
      Set<String> taken = new HashSet<>();
      for (SourceReader.Named named : byBins.getOrDefault(bins, List.of())) {
        String name = unique(named.name(), taken);
        Instance instance;
        try {
          instance = inputs.shape(named.instance(), variant.shape().options()).withName(name);
          Problem.of(instance, catalog);
        } catch (InputException fault) {
          throw fault.at(
              study.variants().isEmpty()
                  ? name
                  : name + " under the variant \"" + variant.label() + "\"");
        }
        String fingerprint = InstanceJson.fingerprint(instance);
        instances.putIfAbsent(fingerprint, instance);
        byInstance
            .computeIfAbsent(name, first -> new ArrayList<>())
            .add(
                new Design.Case(
                    name,
                    named.group(),
                    variant.label(),
                    fingerprint,
                    instance.objective(),
                    Features.of(instance)));
      }
    }
    return byInstance.values().stream().flatMap(List::stream).toList();
  }

  private static String unique(String name, Set<String> taken) {
    String candidate = name;
    for (int number = 2; !taken.add(candidate); number++) {
      candidate = name + " (" + number + ")";
    }
    return candidate;
  }

  /** Expands each entry of a list, and names the entry in any complaint. */
  private static <T, R> List<R> each(String field, List<T> entries, Function<T, List<R>> expand) {
    List<R> all = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      try {
        all.addAll(expand.apply(entries.get(i)));
      } catch (InputException fault) {
        throw InputException.inField(field, field + "[" + i + "]: " + fault.getMessage());
      }
    }
    return all;
  }

  private static void checkDistinct(String field, List<String> names) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name)) {
        throw InputException.inField(
            field, "two " + field + " are called \"" + name + "\". Give each its own name.");
      }
    }
  }

  /** The runs of this study, with those that the folder already holds. */
  public Results results(ResultFolder folder) throws IOException {
    return new Results(folder, design, folder.results());
  }
}
