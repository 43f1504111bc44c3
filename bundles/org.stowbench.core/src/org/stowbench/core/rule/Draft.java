package org.stowbench.core.rule;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Vector;

/**
 * A load that a solver builds box by box, and that never breaks an incurable rule. Boxes are
 * numbered from 0 as they come, and leave in the opposite order. All lengths are in the lattice's
 * steps. A draft belongs to one thread.
 */
public final class Draft {
  /** The {@link #refusal} of a box that sticks out, or overlaps a box or a shelf. */
  public static final String NO_ROOM = "geometry";

  /** The {@link #refusal} of a box that makes the load heavier than the bin's payload. */
  public static final String TOO_HEAVY = "maxWeight";

  private static final int STRIDE = 6;

  private final Lattice lattice;
  private final Bin bin;
  private final Lattice.Room room;
  private final int tolerance;
  private final int shelfThickness;
  private final Cells cells;
  private final DraftRules rules;
  private final List<Lattice.Shape> shapes = new ArrayList<>();
  private final List<Placement> placements = new ArrayList<>();
  private int[] corners = new int[STRIDE * 64];
  private int[] shelves;
  private int[] found = new int[64];
  private long weight;
  private String refusal = NO_ROOM;

  /** An empty bin, with its fixed shelves. {@code binIndex} is its place in the instance. */
  public Draft(Lattice lattice, int binIndex) {
    Problem problem = lattice.problem();
    this.lattice = lattice;
    bin = problem.instance().bins().get(binIndex);
    room = lattice.room(binIndex);
    tolerance = lattice.steps(problem.tolerance(bin));
    shelfThickness =
        lattice.steps(problem.shelving(bin).map(Hint.Shelving::thickness).orElse(BigDecimal.ZERO));
    shelves = problem.fixedShelves(bin).stream().mapToInt(lattice::steps).toArray();
    double[] size = {room.length(), room.width(), room.height()};
    cells = new Cells(size, size, expectedBoxes());
    rules = new DraftRules(this);
  }

  /** A draft that starts with a valid load, such as a kept one. It is taken on trust. */
  public static Draft of(Lattice lattice, PackedBin packed) {
    Problem problem = lattice.problem();
    Draft draft = new Draft(lattice, problem.binIndex(packed.bin()));
    draft.setShelves(packed.shelves().stream().mapToInt(lattice::steps).toArray());
    for (Placement placement : packed.placements()) {
      Vector at = placement.position();
      draft.push(
          lattice.shape(problem.itemIndex(placement.item()), placement.pose()),
          lattice.steps(at.x()),
          lattice.steps(at.y()),
          lattice.steps(at.z()));
      draft.rules.trust(draft.size() - 1);
    }
    return draft;
  }

  private double expectedBoxes() {
    double copies = 0;
    double volume = 0;
    List<Item> items = lattice.problem().instance().items();
    for (int item = 0; item < items.size(); item++) {
      if (!lattice.shapes(item).isEmpty()) {
        Lattice.Shape shape = lattice.shapes(item).get(0);
        copies += items.get(item).quantity();
        volume +=
            (double) items.get(item).quantity() * shape.length() * shape.width() * shape.height();
      }
    }
    return copies == 0 ? 0 : Math.min(1e6, copies * Math.min(1, room.capacity() / volume));
  }

  /**
   * Adds a box with its least corner here, if it has room and keeps the payload and every incurable
   * rule. If not, {@link #refusal} says why.
   */
  public boolean add(Lattice.Shape shape, int x, int y, int z) {
    if (!hasRoom(shape, x, y, z)) {
      refusal = NO_ROOM;
      return false;
    }
    if (!addQuickly(shape, x, y, z)) {
      return false;
    }
    if (!confirm()) {
      truncate(size() - 1);
      return false;
    }
    return true;
  }

  /** Whether the box would lie inside the bin, clear of every box and shelf. */
  public boolean hasRoom(Lattice.Shape shape, int x, int y, int z) {
    long maxX = (long) x + shape.length();
    long maxY = (long) y + shape.width();
    long maxZ = (long) z + shape.height();
    if (x < -room.overhangX()
        || y < -room.overhangY()
        || z < 0
        || maxX > room.length() + room.overhangX()
        || maxY > room.width() + room.overhangY()
        || maxZ > room.height()) {
      return false;
    }
    for (int shelf : shelves) {
      if (z < shelf && maxZ > shelf - shelfThickness) {
        return false;
      }
    }
    return findOverlapping(x, y, z, (int) maxX, (int) maxY, (int) maxZ) == 0;
  }

  /**
   * The fast half of {@link #add}, for a solver that knows that the box has room: it asks the
   * payload and the rules that have a guard. Call {@link #confirm} before relying on the load.
   */
  public boolean addQuickly(Lattice.Shape shape, int x, int y, int z) {
    if (lattice.weight(shape.item()) > room.payload() - weight) {
      refusal = TOO_HEAVY;
      return false;
    }
    push(shape, x, y, z);
    String refusing = rules.admit(size() - 1);
    if (refusing != null) {
      refusal = refusing;
      pop();
    }
    return refusing == null;
  }

  /**
   * The slow half of {@link #add}: whether the incurable rules without a guard hold. If not, {@link
   * #truncate} to a size that was confirmed.
   */
  public boolean confirm() {
    return passes(rules.firstBrokenUnguarded());
  }

  /** Whether the curable rules hold too, so that the load may stand in a plan as it is. */
  public boolean isFinished() {
    return passes(rules.firstBrokenCurable());
  }

  private boolean passes(@Nullable String broken) {
    if (broken != null) {
      refusal = broken;
    }
    return broken == null;
  }

  /** What said no last: a rule's id, {@link #NO_ROOM} or {@link #TOO_HEAVY}. */
  public String refusal() {
    return refusal;
  }

  /** Takes out the newest boxes until {@code size} are left. */
  public void truncate(int size) {
    while (size() > size) {
      rules.retract(size() - 1);
      pop();
    }
  }

  /** Sets all shelves. No box may lie in or over a shelf that this adds or takes away. */
  public void setShelves(int... heights) {
    shelves = heights.clone();
    Arrays.sort(shelves);
  }

  private void push(Lattice.Shape shape, int x, int y, int z) {
    int box = size();
    int at = STRIDE * box;
    if (at == corners.length) {
      corners = Arrays.copyOf(corners, 2 * at);
      found = new int[2 * box];
    }
    corners[at] = x;
    corners[at + 1] = y;
    corners[at + 2] = z;
    corners[at + 3] = x + shape.length();
    corners[at + 4] = y + shape.width();
    corners[at + 5] = z + shape.height();
    shapes.add(shape);
    weight += lattice.weight(shape.item());
    cellsOf(box).add(box);
  }

  private void pop() {
    int box = size() - 1;
    cellsOf(box).removeLast();
    weight -= lattice.weight(shapes.remove(box).item());
    if (box < placements.size()) {
      placements.remove(box);
    }
  }

  private Cells cellsOf(int box) {
    return cells.within(minX(box), minY(box), minZ(box), maxX(box), maxY(box), maxZ(box));
  }

  /** Counts the boxes that share volume with a region. {@link #found} then gives them. */
  public int findOverlapping(int minX, int minY, int minZ, int maxX, int maxY, int maxZ) {
    int candidates = cells.within(minX, minY, minZ, maxX, maxY, maxZ).find();
    int[] near = cells.found();
    int[] all = corners;
    int count = 0;
    for (int i = 0; i < candidates; i++) {
      int at = STRIDE * near[i];
      // One test of six signs: separate comparisons would be mispredicted branches.
      if ((all[at] - maxX
              & all[at + 1] - maxY
              & all[at + 2] - maxZ
              & minX - all[at + 3]
              & minY - all[at + 4]
              & minZ - all[at + 5])
          < 0) {
        found[count++] = near[i];
      }
    }
    return count;
  }

  /** Counts the boxes that the box rests on, as in {@link Load#contacts}; see {@link #found}. */
  public int findSupports(int box) {
    int bottom = minZ(box);
    int lowest = Math.max(bottom - tolerance - 1, floorOf(box));
    return lowest == bottom
        ? 0
        : findOverlapping(minX(box), minY(box), lowest, maxX(box), maxY(box), bottom);
  }

  /**
   * The number of a box that the last search counted, for an index from 0 up to that count. Any
   * other search or {@link #add} overwrites them.
   */
  public int found(int index) {
    return found[index];
  }

  /** The height of the shelf that the box is over, or 0 for the floor. */
  public int floorOf(int box) {
    int floor = 0;
    for (int i = 0; i < shelves.length && shelves[i] <= minZ(box); i++) {
      floor = shelves[i];
    }
    return floor;
  }

  /** The height of the next shelf over the box, or of the bin. */
  public int ceilingOf(int box) {
    for (int shelf : shelves) {
      if (shelf > minZ(box)) {
        return shelf;
      }
    }
    return room.height();
  }

  public Lattice lattice() {
    return lattice;
  }

  public Bin bin() {
    return bin;
  }

  public Lattice.Room room() {
    return room;
  }

  /** How far below a box a top may lie and still support it. */
  public int tolerance() {
    return tolerance;
  }

  /** The number of boxes. */
  public int size() {
    return shapes.size();
  }

  /** The sum of the boxes' {@link Lattice#weight weights}. */
  public long weight() {
    return weight;
  }

  public Lattice.Shape shape(int box) {
    return shapes.get(box);
  }

  public Item item(int box) {
    return lattice.problem().instance().items().get(shape(box).item());
  }

  public int minX(int box) {
    return corners[STRIDE * box];
  }

  public int minY(int box) {
    return corners[STRIDE * box + 1];
  }

  public int minZ(int box) {
    return corners[STRIDE * box + 2];
  }

  public int maxX(int box) {
    return corners[STRIDE * box + 3];
  }

  public int maxY(int box) {
    return corners[STRIDE * box + 4];
  }

  public int maxZ(int box) {
    return corners[STRIDE * box + 5];
  }

  /** The load as a plan holds it, with the boxes in the order in which they came. */
  public PackedBin packed() {
    for (int box = placements.size(); box < size(); box++) {
      placements.add(lattice.placement(shape(box), minX(box), minY(box), minZ(box)));
    }
    return new PackedBin(
        bin.id(), Arrays.stream(shelves).mapToObj(lattice::length).toList(), placements);
  }

  /** The exact view of the load as it is now. */
  public Load load() {
    return lattice.problem().load(packed());
  }
}
