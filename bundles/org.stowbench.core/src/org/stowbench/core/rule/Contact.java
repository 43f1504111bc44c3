package org.stowbench.core.rule;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A rectangle in which a box's base meets a support.
 *
 * @param support the box underneath; absent for the floor or a shelf
 */
public record Contact(
    Optional<Box> support, BigDecimal minX, BigDecimal minY, BigDecimal maxX, BigDecimal maxY) {
  public BigDecimal area() {
    return maxX.subtract(minX).multiply(maxY.subtract(minY));
  }

  /**
   * The area that the contacts cover together. Two can overlap where a tolerance reaches past a
   * thin item, and that part counts once.
   */
  public static BigDecimal coveredArea(List<Contact> contacts) {
    if (areApart(contacts)) {
      return contacts.stream().map(Contact::area).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
    List<BigDecimal> cuts =
        contacts.stream()
            .flatMap(one -> Stream.of(one.minX, one.maxX))
            .distinct()
            .sorted()
            .toList();
    List<Contact> alongY = contacts.stream().sorted(Comparator.comparing(Contact::minY)).toList();
    BigDecimal area = BigDecimal.ZERO;
    for (int i = 1; i < cuts.size(); i++) {
      BigDecimal width = cuts.get(i).subtract(cuts.get(i - 1));
      BigDecimal reached = alongY.get(0).minY;
      for (Contact one : alongY) {
        if (one.minX.compareTo(cuts.get(i)) < 0
            && one.maxX.compareTo(cuts.get(i)) >= 0
            && one.maxY.compareTo(reached) > 0) {
          area = area.add(width.multiply(one.maxY.subtract(one.minY.max(reached))));
          reached = one.maxY;
        }
      }
    }
    return area;
  }

  private static boolean areApart(List<Contact> contacts) {
    for (int i = 1; i < contacts.size(); i++) {
      Contact one = contacts.get(i);
      for (Contact other : contacts.subList(0, i)) {
        if (one.minX.compareTo(other.maxX) < 0
            && other.minX.compareTo(one.maxX) < 0
            && one.minY.compareTo(other.maxY) < 0
            && other.minY.compareTo(one.maxY) < 0) {
          return false;
        }
      }
    }
    return true;
  }
}
