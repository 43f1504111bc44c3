package org.stowbench.rules;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stowbench.core.Decimals;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Box;
import org.stowbench.core.rule.Contact;
import org.stowbench.core.rule.Draft;
import org.stowbench.core.rule.Guard;
import org.stowbench.core.rule.Hint;
import org.stowbench.core.rule.Load;
import org.stowbench.core.rule.Rule;
import org.stowbench.core.rule.RuleType;
import org.stowbench.core.rule.Violation;

/**
 * Each item rests on enough of its base, on enough corners, and if asked under its centre of mass.
 */
public final class Support implements RuleType {
  @Override
  public Rule create(Settings settings, Bin bin) {
    return new Demand(
        settings.decimal("minArea"),
        (int) settings.integer("corners"),
        settings.flag("centre"),
        settings.decimal("tolerance"));
  }

  record Demand(BigDecimal minArea, int corners, boolean centre, BigDecimal tolerance)
      implements Rule {
    @Override
    public List<Violation> check(Load load) {
      return load.boxes().stream()
          .flatMap(
              box -> fault(load, box).map(fault -> Violation.of(box + " " + fault, box)).stream())
          .toList();
    }

    Optional<String> fault(Load load, Box box) {
      List<Contact> contacts = load.contacts(box);
      if (contacts.isEmpty()) {
        return Optional.of("rests on nothing");
      }
      BigDecimal covered = Contact.coveredArea(contacts);
      if (covered.compareTo(box.baseArea()) == 0) {
        return Optional.empty();
      }
      if (covered.compareTo(minArea.multiply(box.baseArea())) < 0) {
        // Rounded down, so that a near miss does not read as enough.
        BigDecimal share = load.supportedShare(box).setScale(4, RoundingMode.FLOOR);
        return Optional.of(
            "has "
                + Decimals.percent(share)
                + " of its base supported, and needs "
                + Decimals.percent(minArea));
      }
      int supported = corners == 0 ? 0 : supportedCorners(box, contacts);
      if (supported < corners) {
        return Optional.of("has " + supported + " of its corners supported, and needs " + corners);
      }
      if (centre && !isOverContacts(box.centreOfMass(), contacts)) {
        return Optional.of(
            "would tip: its centre of mass "
                + box.centreOfMass()
                + " is outside the hull of its supports");
      }
      return Optional.empty();
    }

    @Override
    public Optional<Guard> guard(Draft draft) {
      return Optional.of(new SupportGuard(this, draft));
    }

    @Override
    public List<Hint> hints() {
      return List.of(new Hint.Resting(minArea, corners, tolerance));
    }
  }

  private static int supportedCorners(Box box, List<Contact> contacts) {
    int count = 0;
    for (BigDecimal x : List.of(box.low().x(), box.high().x())) {
      for (BigDecimal y : List.of(box.low().y(), box.high().y())) {
        count +=
            contacts.stream()
                    .anyMatch(
                        one ->
                            (one.minX().equals(x) || one.maxX().equals(x))
                                && (one.minY().equals(y) || one.maxY().equals(y)))
                ? 1
                : 0;
      }
    }
    return count;
  }

  /**
   * A point is outside a convex hull just when the rays to all its points lie within less than half
   * a turn.
   */
  private static boolean isOverContacts(Vector point, List<Contact> contacts) {
    List<Ray> rays = new ArrayList<>();
    for (Contact contact : contacts) {
      for (BigDecimal x : List.of(contact.minX(), contact.maxX())) {
        for (BigDecimal y : List.of(contact.minY(), contact.maxY())) {
          rays.add(new Ray(x.subtract(point.x()), y.subtract(point.y())));
        }
      }
    }
    return rays.stream().noneMatch(first -> rays.stream().allMatch(first::leads));
  }

  private record Ray(BigDecimal x, BigDecimal y) {
    /** Whether the other ray is reached from this one by turning left less than half a turn. */
    boolean leads(Ray other) {
      int turn = x.multiply(other.y).compareTo(y.multiply(other.x));
      return turn > 0 || turn == 0 && x.multiply(other.x).add(y.multiply(other.y)).signum() > 0;
    }
  }
}
