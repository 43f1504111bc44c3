package org.stowbench.report.content;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stowbench.core.internal.LoadingOrder;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.Units;
import org.stowbench.core.rule.Box;
import org.stowbench.core.rule.Figure;
import org.stowbench.core.rule.Hint;
import org.stowbench.core.rule.Load;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.verify.Figures;
import org.stowbench.render.Balance;
import org.stowbench.render.BoxStyle;
import org.stowbench.render.Colouring;
import org.stowbench.render.Colours;
import org.stowbench.render.ItemNames;
import org.stowbench.render.Mark;
import org.stowbench.render.Scene;
import org.stowbench.render.Theme;

/** All that a loader needs to build one load. */
public final class Guide {
  private static final int MOST_ITEMS = 200;
  private static final int MOST_LEGEND_ENTRIES = 40;

  private final Problem problem;
  private final Batch batch;
  private final Load load;
  private final Colouring colouring;
  private final Colours colours;
  private final Scene scene;
  private final Map<String, List<Box>> byItem;
  private final Map<String, String> letters = new HashMap<>();
  private final List<Step> steps;

  public Guide(Problem problem, Batch batch, Colouring colouring, int mostSteps) {
    this.problem = problem;
    this.batch = batch;
    this.colouring = colouring;
    load = problem.load(batch.packed());
    colours = colouring.apply(problem, load);
    BitSet atFault = new BitSet();
    batch.findings().forEach(finding -> finding.placements().forEach(atFault::set));
    scene =
        Scene.of(problem, load)
            .withTheme(Theme.PAPER)
            .withStyles(box -> BoxStyle.of(colours.of(box)).atFault(atFault.get(box)));
    byItem =
        load.boxes().stream()
            .collect(
                Collectors.groupingBy(
                    box -> box.item().id(), LinkedHashMap::new, Collectors.toList()));
    byItem.keySet().forEach(item -> letters.put(item, Wording.letters(letters.size())));
    steps = new Steps(load, scene.boxes(), isWallByWall() ? Axis.X : Axis.Z).atMost(mostSteps);
  }

  public Batch batch() {
    return batch;
  }

  public Load load() {
    return load;
  }

  /** The whole load, with the boxes at fault marked. */
  public Scene scene() {
    return scene;
  }

  public List<Step> steps() {
    return steps;
  }

  /** The bin's type, size and payload. */
  public String description() {
    return Summary.describe(load.bin(), load.units());
  }

  /** The centre of mass and where it may be. */
  public List<Mark> balance() {
    return Balance.marks(problem, load, scene.theme());
  }

  /** What the marks in the picture of the whole load mean. */
  public String caption() {
    List<String> parts = new ArrayList<>();
    parts.add(
        scene.stage().isPallet() ? "The arrow marks the front." : "The arrow marks the door.");
    if (load.weight().signum() > 0) {
      boolean limited = !problem.hints(load.bin(), Hint.MassLimit.class).isEmpty();
      parts.add(
          "The quartered disc is the centre of mass"
              + (limited ? ", which must lie in the green frame." : "."));
    }
    if (batch.findings().stream().anyMatch(finding -> !finding.placements().isEmpty())) {
      parts.add("Striped boxes break a rule.");
    }
    return String.join(" ", parts);
  }

  /** The letters that stand for the box's item in the picture and in the contents. */
  public String letter(int box) {
    return letters.getOrDefault(load.boxes().get(box).item().id(), "");
  }

  public List<Fact> figures() {
    List<Fact> figures = new ArrayList<>();
    figures.add(new Fact("Boxes", Wording.number(load.boxes().size())));
    for (Figure figure : Figures.of(problem, load)) {
      if (figure.id().equals(Figures.FILL)) {
        figures.add(new Fact(figure.label(), Wording.percent(load.volume(), load.bin().volume())));
      } else if (!figure.id().equals(Figures.UNBALANCE)) {
        figures.add(new Fact(figure.label(), figure.text()));
      }
    }
    if (!load.shelves().isEmpty()) {
      figures.add(
          new Fact(
              "Shelves at",
              load.shelves().stream()
                  .sorted()
                  .map(load.units()::lengthText)
                  .collect(Collectors.joining(", "))));
    }
    return figures;
  }

  public Colours colours() {
    return colours;
  }

  /** The meaning of the colours, where the contents do not give it. */
  public List<Colours.Entry> legend() {
    return colouring == Colouring.ITEM
        ? List.of()
        : colours.legend().stream().limit(MOST_LEGEND_ENTRIES).toList();
  }

  /** The violations and the contents; a table with no rows is left out. */
  public List<Table> tables() {
    return Stream.of(Summary.violations(batch.findings()), contents())
        .filter(table -> !table.rows().isEmpty())
        .toList();
  }

  /** For each item, its first box in the loading order and a line such as {@code A: 6 × juice}. */
  public Map<Integer, String> key() {
    Map<Integer, String> key = new LinkedHashMap<>();
    byItem.forEach(
        (item, copies) ->
            key.put(
                copies.get(0).index(),
                letters.get(item)
                    + ": "
                    + Wording.number(copies.size())
                    + " × "
                    + ItemNames.of(copies.get(0).item())));
    return key;
  }

  /** The items to pick, in the order in which they are first needed. */
  private Table contents() {
    return Table.of(
        "Contents",
        List.of(
            Table.Column.text("Key", 3),
            Table.Column.text("Item", 14),
            Table.Column.number("Boxes", 3),
            Table.Column.text("Size", 10),
            Table.Column.number("Each", 4),
            Table.Column.text("Group", 5),
            Table.Column.number("Stop", 3),
            Table.Column.text("Care", 7)),
        List.copyOf(byItem.values()),
        MOST_ITEMS,
        this::contentsRow);
  }

  private Table.Row contentsRow(List<Box> copies) {
    int first = copies.get(0).index();
    Item item = copies.get(0).item();
    Units units = load.units();
    return new Table.Row(
        List.of(
            letter(first),
            ItemNames.of(item),
            Wording.number(copies.size()),
            Wording.size(item.size(), units),
            item.weight().signum() == 0 ? "" : units.weightText(item.weight()),
            item.group().orElse(""),
            item.stop().isPresent() ? Integer.toString(item.stop().getAsInt()) : "",
            care(item)),
        colouring == Colouring.ITEM ? OptionalInt.of(colours.of(first)) : OptionalInt.empty());
  }

  private String care(Item item) {
    List<String> words = new ArrayList<>();
    if (List.of(Rotation.UPRIGHT, Rotation.NONE).contains(item.rotation())) {
      words.add("this side up");
    }
    item.maxLoad()
        .ifPresent(
            most ->
                words.add(
                    most.signum() == 0
                        ? "nothing on top"
                        : "bears " + load.units().weightText(most)));
    return String.join(", ", words);
  }

  /** Whether the bin is long, and so is loaded from its far end and not from the floor up. */
  public boolean isWallByWall() {
    return LoadingOrder.isWallByWall(load.bin());
  }
}
