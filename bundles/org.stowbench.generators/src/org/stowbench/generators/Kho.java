package org.stowbench.generators;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.stowbench.core.exchange.Generator;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Units;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;

/** The eleven classes and the parcels of Kho (2018). */
public final class Kho implements Generator {
  private static final String PARCELS = "parcels";
  private static final Bin ROLL_CONTAINER =
      Bin.builder("roll-container", Vector.of(78, 58, 178)).build();

  /** Classes 6 to 11, and what classes 1 to 5 share. */
  private static final List<Scale> SCALES =
      List.of(
          new Scale(10, 10, 5, 7),
          new Scale(10, 30, 15, 20),
          new Scale(35, 40, 20, 28),
          new Scale(35, 100, 50, 60),
          new Scale(100, 100, 50, 70),
          new Scale(100, 300, 150, 200));

  private static final Scale MARTELLO = new Scale(100, MartelloBoxes.BIN_SIDE, 60, 70);

  /** The longest side of a box, the bin's side, and the shelf of models 4.1 and 4.2. */
  private record Scale(int longest, int bin, int firstShelf, int secondShelf) {}

  @Override
  public List<Instance> generate(Settings settings) {
    String kind = settings.text("class");
    int boxes = (int) settings.integer("n");
    String family = "kho-" + (kind.equals(PARCELS) ? kind : "c" + kind) + "-n" + boxes;
    String shelf = settings.text("shelf");
    return Series.of(
            settings,
            family,
            boxes,
            (number, name) ->
                kind.equals(PARCELS)
                    ? parcels(Dice.named(name), boxes, shelf)
                    : classic(Dice.named(name), Integer.parseInt(kind), boxes, shelf))
        .stream()
        .map(
            instance ->
                instance.rules().isEmpty()
                    ? instance
                    : instance.withName(instance.name() + "-model" + shelf))
        .toList();
  }

  private static Instance classic(Dice dice, int kind, int boxes, String shelf) {
    boolean typed = kind <= MartelloBoxes.TYPES;
    Scale scale = typed ? MARTELLO : SCALES.get(kind - MartelloBoxes.TYPES - 1);
    Supplier<Vector> box =
        () ->
            typed
                ? inKhosAxes(MartelloBoxes.ofClass(dice, kind))
                : MartelloBoxes.uniform(dice, scale.longest());
    return instance(Series.cube(scale.bin()), box, boxes)
        .withRules(shelves(shelf, scale.firstShelf(), scale.secondShelf()));
  }

  /** The types give a box as width, height and depth. */
  private static Vector inKhosAxes(Vector drawn) {
    return new Vector(drawn.z(), drawn.x(), drawn.y());
  }

  private static Instance parcels(Dice dice, int boxes, String shelf) {
    Supplier<Vector> fitting =
        () ->
            Stream.generate(() -> parcel(dice))
                .filter(size -> size.within(ROLL_CONTAINER.size()))
                .findFirst()
                .orElseThrow();
    return instance(ROLL_CONTAINER, fitting, boxes)
        .withUnits(new Units("cm", ""))
        .withRules(shelves(shelf, 89, 118));
  }

  /**
   * The thesis does not give its distribution's parameters. These are the means and the Cholesky
   * factor of the covariance of the logarithms, over the 80 parcels of its appendix.
   */
  private static Vector parcel(Dice dice) {
    double first = dice.normal();
    double second = dice.normal();
    double third = dice.normal();
    return Vector.of(
        centimetres(3.640 + 0.233 * first),
        centimetres(3.273 + 0.212 * first + 0.250 * second),
        centimetres(3.950 + 0.125 * first + 0.019 * second + 0.193 * third));
  }

  private static long centimetres(double logarithm) {
    return Math.max(1, Math.round(StrictMath.exp(logarithm)));
  }

  /** The thesis numbers the boxes from the tallest down. */
  private static Instance instance(Bin bin, Supplier<Vector> box, int boxes) {
    List<Vector> sizes =
        Stream.generate(box)
            .limit(boxes)
            .sorted(Comparator.comparing(Vector::z).reversed())
            .toList();
    return Instance.of(Objective.MIN_COST, List.of(bin), Series.items(sizes, Rotation.ANY));
  }

  private static List<RuleSpec> shelves(String model, int first, int second) {
    if (model.equals("none")) {
      return List.of();
    }
    BigDecimal height = BigDecimal.valueOf(model.equals("4.1") ? first : second);
    return List.of(RuleSpec.of("shelves").with("heights", Value.ofNumbers(List.of(height))));
  }
}
