package org.stowbench.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.stowbench.core.InputException;
import org.stowbench.core.exchange.Generator;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.internal.Blame;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Value;
import org.stowbench.formats.InputOptions;
import org.stowbench.formats.Inputs;

/** Turns a study's sources into instances. */
final class SourceReader {
  private final Catalog catalog;
  private final Inputs inputs;
  private final Places places;

  /** An instance with the name and the class under which a study lists it. */
  record Named(String name, String group, Instance instance) {}

  SourceReader(Catalog catalog, Places places) {
    this.catalog = catalog;
    this.places = places;
    inputs = new Inputs(catalog);
  }

  /** The source's instances, in the variant's bins if it has any and else in the source's own. */
  List<Named> read(Source source, Shape variant) {
    Shape binned = variant.bins().isEmpty() ? source.shape() : variant;
    String binMap = variant.binMap().isEmpty() ? binned.binMap() : variant.binMap();
    InputOptions options = source.shape().options();
    options = binMap.isEmpty() ? options : options.withBinMap(binMap);
    for (String bin : binned.bins()) {
      options = options.withBin(places.isFile(bin) ? places.file(bin).toString() : bin);
    }
    return source.kind() == Source.Kind.FILES ? files(source, options) : generated(source, options);
  }

  private List<Named> files(Source source, InputOptions shaping) {
    InputOptions options = shaping;
    for (Map.Entry<String, Value> setting : source.settings().fixed().entrySet()) {
      options = options.withSetting(setting.getKey(), setting.getValue());
    }
    List<Named> named = new ArrayList<>();
    for (Path file : places.files(source.target())) {
      List<Instance> all = inputs.read(file, options).instances();
      String stem =
          String.valueOf(file.getFileName()).replaceFirst("(?i)(\\.instance)?\\.\\w+$", "");
      Path folder = file.toAbsolutePath().normalize().getParent().getFileName();
      named.addAll(
          chosen(
              source,
              all,
              file.toString(),
              stem,
              all.size() > 1 || folder == null ? stem : folder.toString()));
    }
    return named;
  }

  private List<Named> generated(Source source, InputOptions options) {
    Extension<Generator> generator = catalog.get(Generator.POINT, source.target());
    List<Named> named = new ArrayList<>();
    for (Map<String, Value> point : source.settings().points()) {
      Map<String, Value> given = source.settings().at(point);
      List<Instance> all =
          Blame.on(
              "The generator " + generator.id(),
              () -> List.copyOf(generator.create().generate(generator.settings(given))));
      String label = Sweep.label(generator.id(), given);
      // How many instances there are says nothing of their class.
      Map<String, Value> kind = new LinkedHashMap<>(given);
      kind.remove("instances");
      for (Named one : chosen(source, all, label, label, Sweep.label(generator.id(), kind))) {
        String group = one.group();
        for (Map.Entry<String, Value> setting : given.entrySet()) {
          group = group.replace("{" + setting.getKey() + "}", setting.getValue().text());
        }
        named.add(new Named(one.name(), group, inputs.shape(one.instance(), options)));
      }
    }
    return named;
  }

  private static List<Named> chosen(
      Source source, List<Instance> all, String origin, String stem, String usualGroup) {
    List<Long> numbers =
        source.index().isEmpty()
            ? LongStream.rangeClosed(1, all.size()).boxed().toList()
            : Ranges.parse("index", source.index());
    List<Named> named = new ArrayList<>();
    for (long number : numbers) {
      if (number < 1 || number > all.size()) {
        throw new InputException(
            "index is "
                + source.index()
                + ", but "
                + origin
                + " holds "
                + (all.size() == 1
                    ? "one instance. Leave the index out."
                    : all.size() + " instances. Give numbers from 1 to " + all.size() + "."));
      }
      Instance instance = all.get((int) number - 1);
      String name =
          !instance.name().isEmpty()
              ? instance.name()
              : all.size() == 1 ? stem : stem + "-" + number;
      String group =
          source.groupPattern().isEmpty()
              ? source.group().replace("{file}", stem)
              : found(source, name);
      named.add(new Named(name, group.isEmpty() ? usualGroup : group, instance));
    }
    return named;
  }

  private static String found(Source source, String name) {
    Matcher matcher = Pattern.compile(source.groupPattern()).matcher(name);
    if (!matcher.find()) {
      throw new InputException(
          "classPattern is \""
              + source.groupPattern()
              + "\", which the name \""
              + name
              + "\" does not contain. Give one that all names do.");
    }
    String part = Objects.toString(matcher.group(Math.min(1, matcher.groupCount())), "");
    return source.group().isEmpty() ? part : source.group() + " " + part;
  }
}
