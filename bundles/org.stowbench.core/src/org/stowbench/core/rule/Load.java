package org.stowbench.core.rule;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.stowbench.core.Decimals;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Units;
import org.stowbench.core.model.Vector;

/** One bin with what is in it, in exact numbers. Contacts and loads are worked out on demand. */
public final class Load {
  private final Problem problem;
  private final Bin bin;
  private final PackedBin packed;
  private final List<Box> boxes;
  private final BigDecimal weight;
  private final Map<Box, List<Contact>> contacts = new IdentityHashMap<>();
  private @Nullable BoxFinder finder;
  private @Nullable List<BigDecimal> carried;
  private @Nullable List<BigDecimal> moments;

  Load(Problem problem, PackedBin packed) {
    this.problem = problem;
    this.packed = packed;
    bin = problem.bin(packed.bin());
    List<Box> made = new ArrayList<>(packed.placements().size());
    for (Placement placement : packed.placements()) {
      made.add(new Box(made.size(), problem.item(placement.item()), placement));
    }
    boxes = Collections.unmodifiableList(made);
    weight = sum(box -> box.item().weight());
  }

  public Bin bin() {
    return bin;
  }

  /** The load as a plan holds it. */
  public PackedBin packed() {
    return packed;
  }

  public Units units() {
    return problem.instance().units();
  }

  /** The boxes in loading order. */
  public List<Box> boxes() {
    return boxes;
  }

  /** The heights of the shelves' tops. */
  public List<BigDecimal> shelves() {
    return packed.shelves();
  }

  public BigDecimal weight() {
    return weight;
  }

  /** The sum of the boxes' volumes. */
  public BigDecimal volume() {
    return sum(box -> box.item().volume());
  }

  /** The highest top; 0 for an empty bin. */
  public BigDecimal height() {
    return boxes.stream().map(box -> box.high().z()).reduce(BigDecimal.ZERO, BigDecimal::max);
  }

  /** From the first item's start to the last one's end along the axis. */
  public BigDecimal span(Axis axis) {
    return boxes.stream()
        .map(box -> box.high().along(axis))
        .reduce(BigDecimal::max)
        .flatMap(
            end ->
                boxes.stream()
                    .map(box -> box.low().along(axis))
                    .reduce(BigDecimal::min)
                    .map(end::subtract))
        .orElse(BigDecimal.ZERO);
  }

  /** The sum of each box's weight times the coordinate of its centre of mass. It is exact. */
  public synchronized BigDecimal moment(Axis axis) {
    List<BigDecimal> known = moments;
    if (known == null) {
      known = new ArrayList<>(Collections.nCopies(3, BigDecimal.ZERO));
      for (Box box : boxes) {
        Vector centre = box.centreOfMass();
        for (int a = 0; a < 3; a++) {
          known.set(
              a, known.get(a).add(box.item().weight().multiply(centre.along(Axis.ALL.get(a)))));
        }
      }
      moments = known;
    }
    return known.get(axis.ordinal());
  }

  /**
   * The centre of mass, absent for a weightless load. It is rounded to twelve decimals, so a rule
   * should judge by {@link #moment} instead.
   */
  public Optional<Vector> centreOfMass() {
    return weight.signum() == 0
        ? Optional.empty()
        : Optional.of(Vector.of(axis -> moment(axis).divide(weight, 12, RoundingMode.HALF_EVEN)));
  }

  /** The height of the shelf that the box is over, or 0 for the floor. */
  public BigDecimal floorOf(Box box) {
    BigDecimal floor = BigDecimal.ZERO;
    for (BigDecimal shelf : shelves()) {
      if (shelf.compareTo(box.low().z()) <= 0) {
        floor = floor.max(shelf);
      }
    }
    return floor;
  }

  /** The boxes that touch or enter the region between two corners, in loading order. */
  public List<Box> touching(Vector low, Vector high) {
    return find(low, high, 0);
  }

  /** The boxes that share volume with the region between two corners, in loading order. */
  public List<Box> entering(Vector low, Vector high) {
    return find(low, high, 3);
  }

  private synchronized List<Box> find(Vector low, Vector high, int enteringAxes) {
    BoxFinder known = finder;
    if (known == null) {
      known = new BoxFinder(bin, boxes);
      finder = known;
    }
    return known.find(low, high, enteringAxes);
  }

  /**
   * What the box rests on: the floor, a shelf, or tops at its bottom or up to the bin's tolerance
   * below it. Nothing under a shelf supports a box over it, and the overhang is no floor.
   */
  public synchronized List<Contact> contacts(Box box) {
    return contacts.computeIfAbsent(box, this::findContacts);
  }

  private List<Contact> findContacts(Box box) {
    BigDecimal bottom = box.low().z();
    BigDecimal lowest = bottom.subtract(problem.tolerance(bin));
    BigDecimal floor = floorOf(box);
    List<Contact> found = new ArrayList<>();
    if (lowest.compareTo(floor) <= 0 && floor.compareTo(bottom) <= 0) {
      addContact(found, box, Optional.empty(), Vector.ZERO, bin.size());
    }
    for (Box other :
        find(
            new Vector(box.low().x(), box.low().y(), lowest),
            new Vector(box.high().x(), box.high().y(), bottom),
            2)) {
      BigDecimal top = other.high().z();
      if (top.compareTo(bottom) <= 0 && top.compareTo(floor) > 0) {
        addContact(found, box, Optional.of(other), other.low(), other.high());
      }
    }
    return List.copyOf(found);
  }

  private static void addContact(
      List<Contact> found, Box box, Optional<Box> support, Vector low, Vector high) {
    Contact contact =
        new Contact(
            support,
            low.x().max(box.low().x()),
            low.y().max(box.low().y()),
            high.x().min(box.high().x()),
            high.y().min(box.high().y()));
    if (contact.minX().compareTo(contact.maxX()) < 0
        && contact.minY().compareTo(contact.maxY()) < 0) {
      found.add(contact);
    }
  }

  /** The share of the box's base that its contacts cover, from 0 to 1. */
  public BigDecimal supportedShare(Box box) {
    return Decimals.ratio(Contact.coveredArea(contacts(box)), box.baseArea());
  }

  /**
   * The weight on top of the box, when each box passes its weight and its load down to its supports
   * in proportion to the areas of contact. It is right to about 30 digits.
   */
  public synchronized BigDecimal carried(Box box) {
    List<BigDecimal> known = carried;
    if (known == null) {
      known = passLoadsDown();
      carried = known;
    }
    return known.get(box.index());
  }

  private List<BigDecimal> passLoadsDown() {
    List<BigDecimal> loads = new ArrayList<>(Collections.nCopies(boxes.size(), BigDecimal.ZERO));
    List<Box> fromTheTop = new ArrayList<>(boxes);
    fromTheTop.sort((one, other) -> other.low().z().compareTo(one.low().z()));
    for (Box box : fromTheTop) {
      BigDecimal pressing = loads.get(box.index()).add(box.item().weight());
      List<Contact> under = pressing.signum() == 0 ? List.of() : contacts(box);
      BigDecimal area = under.stream().map(Contact::area).reduce(BigDecimal.ZERO, BigDecimal::add);
      for (Contact contact : under) {
        BigDecimal share =
            under.size() == 1 ? pressing : Decimals.ratio(pressing.multiply(contact.area()), area);
        contact
            .support()
            .ifPresent(
                support -> loads.set(support.index(), loads.get(support.index()).add(share)));
      }
    }
    return loads;
  }

  private BigDecimal sum(Function<Box, BigDecimal> part) {
    return boxes.stream().map(part).reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
