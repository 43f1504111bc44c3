package org.stowbench.formats;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Value;

/** How a file is read, and how its instances are shaped. Each {@code with} gives a changed copy. */
public final class InputOptions {
  /** The file as it is. */
  public static final InputOptions NONE = new InputOptions();

  private OptionalInt index = OptionalInt.empty();
  private Optional<String> format = Optional.empty();
  private Optional<Charset> encoding = Optional.empty();
  private final Map<String, Value> settings = new LinkedHashMap<>();
  private final List<Function<InputOptions, List<BinType>>> bins = new ArrayList<>();
  private Optional<String> binMap = Optional.empty();
  private Optional<String> preset = Optional.empty();
  private Optional<Objective> objective = Optional.empty();
  private Optional<Rotation> rotation = Optional.empty();
  private boolean clearsRules;
  private final List<RuleSpec> rules = new ArrayList<>();

  private InputOptions() {}

  private InputOptions changed(Consumer<InputOptions> change) {
    InputOptions copy = new InputOptions();
    copy.index = index;
    copy.format = format;
    copy.encoding = encoding;
    copy.settings.putAll(settings);
    copy.bins.addAll(bins);
    copy.binMap = binMap;
    copy.preset = preset;
    copy.objective = objective;
    copy.rotation = rotation;
    copy.clearsRules = clearsRules;
    copy.rules.addAll(rules);
    change.accept(copy);
    return copy;
  }

  /** Only this instance of the file, counted from 1. */
  public InputOptions withIndex(int number) {
    return changed(copy -> copy.index = OptionalInt.of(number));
  }

  /** The format of this id, whatever the content looks like. */
  public InputOptions withFormat(String id) {
    return changed(copy -> copy.format = Optional.of(id));
  }

  /** The encoding of a file that does not mark its own, such as {@code windows-1250}. */
  public InputOptions withEncoding(String name) {
    try {
      Charset charset = Charset.forName(name);
      return changed(copy -> copy.encoding = Optional.of(charset));
    } catch (IllegalArgumentException unknown) {
      throw new InputException(
          "there is no encoding \"" + name + "\". Give one such as utf-8, windows-1250 or cp850.");
    }
  }

  /**
   * A parameter of the format, such as an item list's {@code sheet}, {@code map} or {@code units}.
   */
  public InputOptions withSetting(String name, Value value) {
    return changed(copy -> copy.settings.put(name, value));
  }

  /**
   * One more bin in place of the file's own: a preset or {@code LxWxH}, perhaps with changes as in
   * {@code euro-pallet:height=120,count=2}, or the path of a sheet of cartons.
   */
  public InputOptions withBin(String choice) {
    return changed(copy -> copy.bins.add(options -> BinChoice.parse(choice, options)));
  }

  /** One more bin in place of the file's own. */
  public InputOptions withBin(BinType bin) {
    return changed(copy -> copy.bins.add(options -> List.of(bin)));
  }

  /** The columns of a sheet of cartons, as {@code FIELD=COLUMN,...}. */
  public InputOptions withBinMap(String map) {
    return changed(copy -> copy.binMap = Optional.of(map));
  }

  /** A published problem. The objective, the rotation and the rules given here are laid over it. */
  public InputOptions withPreset(String id) {
    return changed(copy -> copy.preset = Optional.of(id));
  }

  public InputOptions withObjective(Objective chosen) {
    return changed(copy -> copy.objective = Optional.of(chosen));
  }

  /** This rotation for every item. */
  public InputOptions withRotation(Rotation chosen) {
    return changed(copy -> copy.rotation = Optional.of(chosen));
  }

  /** Without the rules of the file, of the preset, and of these options so far. */
  public InputOptions withoutRules() {
    return changed(
        copy -> {
          copy.clearsRules = true;
          copy.rules.clear();
        });
  }

  /** One more rule. It replaces those of its id that the file or the preset has. */
  public InputOptions withRule(RuleSpec rule) {
    return changed(
        copy -> {
          copy.rules.removeIf(
              other -> other.rule().equals(rule.rule()) && other.bins().equals(rule.bins()));
          copy.rules.add(rule);
        });
  }

  /**
   * A rule as it is typed: {@code none}, or {@code ID[:NAME=VALUE,...]} with {@code bins=[a,b]}.
   */
  public InputOptions withRule(String text) {
    if (text.strip().equals("none")) {
      return withoutRules();
    }
    String[] parts = text.split(":", 2);
    RuleSpec rule = RuleSpec.of(parts[0].strip());
    if (parts.length > 1 && !parts[1].isBlank()) {
      try {
        for (Map.Entry<String, String> given : Assignments.parse(parts[1]).entrySet()) {
          rule =
              given.getKey().equals("bins")
                  ? rule.onlyFor(
                      List.of(
                          given.getValue().replaceAll("^\\[|]$", "").strip().split("\\s*[,;]\\s*")))
                  : rule.with(given.getKey(), Value.of(given.getValue()));
        }
      } catch (InputException fault) {
        throw fault.at("--rule " + text);
      }
    }
    return withRule(rule);
  }

  OptionalInt index() {
    return index;
  }

  Optional<String> format() {
    return format;
  }

  Optional<Charset> encoding() {
    return encoding;
  }

  Map<String, Value> settings() {
    return settings;
  }

  /** The chosen bins, for which files may have to be read. */
  List<BinType> bins() {
    return bins.stream().flatMap(choice -> choice.apply(this).stream()).toList();
  }

  Optional<String> binMap() {
    return binMap;
  }

  Optional<String> preset() {
    return preset;
  }

  Optional<Objective> objective() {
    return objective;
  }

  Optional<Rotation> rotation() {
    return rotation;
  }

  boolean clearsRules() {
    return clearsRules;
  }

  List<RuleSpec> rules() {
    return rules;
  }
}
