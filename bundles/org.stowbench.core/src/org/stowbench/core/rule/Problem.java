package org.stowbench.core.rule;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.stowbench.core.InputException;
import org.stowbench.core.PluginException;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Orientation;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.Vector;

/** An instance made ready: its rules are loaded and checked. It is safe to share among threads. */
public final class Problem {
  private final Instance instance;
  private final Catalog catalog;
  private final Map<String, Integer> itemIndex = new HashMap<>();
  private final Map<String, Integer> binIndex = new HashMap<>();
  private final List<BinRules> binRules = new ArrayList<>();
  private final List<PackedBin> kept;
  private volatile @Nullable Lattice lattice;

  private Problem(Instance instance, Catalog catalog, List<PackedBin> kept) {
    this.instance = instance;
    this.catalog = catalog;
    this.kept = List.copyOf(kept);
    instance.items().forEach(item -> itemIndex.put(item.id(), itemIndex.size()));
    instance.bins().forEach(bin -> binIndex.put(bin.id(), binIndex.size()));
    binRules.addAll(BinRules.of(instance, catalog));
  }

  /**
   * Loads the instance's rules.
   *
   * @throws InputException if a rule is not installed, a parameter is wrong, or rules contradict
   *     each other on their face
   * @throws PluginException if a rule cannot be loaded, or throws
   */
  public static Problem of(Instance instance, Catalog catalog) {
    return new Problem(instance, catalog, List.of());
  }

  /**
   * The problem of packing the rest around these placements. They stay where they are, their bins
   * stay a plan's first bins, in this order, and they count towards the items' quantities.
   */
  public Problem keeping(List<PackedBin> bins) {
    return new Problem(instance, catalog, bins);
  }

  /** The lattice is made once, since the bounds and the solver both need it. */
  Lattice lattice(Supplier<Lattice> maker) {
    Lattice known = lattice;
    if (known == null) {
      known = maker.get();
      lattice = known;
    }
    return known;
  }

  public Instance instance() {
    return instance;
  }

  /** The extensions that the problem was made with. */
  public Catalog catalog() {
    return catalog;
  }

  /** The placements that must stay; see {@link #keeping}. */
  public List<PackedBin> kept() {
    return kept;
  }

  /** The item's place in the instance, or -1 if it has none of that id. */
  public int itemIndex(String id) {
    return itemIndex.getOrDefault(id, -1);
  }

  /** The bin's place in the instance, or -1 if it has none of that id. */
  public int binIndex(String id) {
    return binIndex.getOrDefault(id, -1);
  }

  /**
   * The item of that id.
   *
   * @throws IllegalArgumentException if the instance has none
   */
  public Item item(String id) {
    return instance.items().get(known(itemIndex(id), "item", id));
  }

  /**
   * The bin of that id.
   *
   * @throws IllegalArgumentException if the instance has none
   */
  public Bin bin(String id) {
    return instance.bins().get(known(binIndex(id), "bin", id));
  }

  private BinRules rulesOf(Bin bin) {
    return binRules.get(known(binIndex(bin.id()), "bin", bin.id()));
  }

  private static int known(int index, String kind, String id) {
    if (index < 0) {
      throw new IllegalArgumentException("The instance has no " + kind + " \"" + id + "\"");
    }
    return index;
  }

  /** The rules in force for the bin, in the instance's order. */
  public List<ActiveRule> rules(Bin bin) {
    return rulesOf(bin).rules();
  }

  /** The hints of one type that the bin's rules give. */
  public <H extends Hint> List<H> hints(Bin bin, Class<H> type) {
    return rulesOf(bin).hints(type);
  }

  /** The bin's shelving, if a rule gives it any. */
  public Optional<Hint.Shelving> shelving(Bin bin) {
    return hints(bin, Hint.Shelving.class).stream().findFirst();
  }

  /** The heights of the shelves that every load of the bin has, ascending. */
  public List<BigDecimal> fixedShelves(Bin bin) {
    return shelving(bin).flatMap(Hint.Shelving::heights).orElse(List.of());
  }

  /** How far below an item a top may lie and still support it. */
  public BigDecimal tolerance(Bin bin) {
    return rulesOf(bin).tolerance();
  }

  /** The height of the bin's tallest compartment. */
  public BigDecimal headroom(Bin bin) {
    return rulesOf(bin).headroom();
  }

  /**
   * Whether such a bin is in stock, and one copy alone is small and light enough for it and its
   * fixed shelves. Other rules are not asked.
   */
  public boolean fits(Item item, Bin bin) {
    Vector room = new Vector(bin.room().x(), bin.room().y(), headroom(bin));
    return instance.stock(bin) > 0
        && item.weight().compareTo(bin.maxWeight().orElse(item.weight())) <= 0
        && Stream.of(Orientation.values())
            .anyMatch(
                turn ->
                    item.rotation().allows(Pose.of(turn)) && turn.turn(item.size()).within(room));
  }

  /** Whether the item {@link #fits(Item, Bin) fits} any bin. */
  public boolean fits(Item item) {
    return instance.bins().stream().anyMatch(bin -> fits(item, bin));
  }

  /**
   * The exact view of a packed bin.
   *
   * @throws IllegalArgumentException if it names a bin or an item that the instance lacks
   */
  public Load load(PackedBin packed) {
    return new Load(this, packed);
  }
}
