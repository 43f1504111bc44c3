package org.stowbench.core.metrics;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.stowbench.core.Decimals;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.Vector;

/**
 * What kind of instance this is, after Deplano, Lersteau and Nguyen. Every copy of an item counts.
 *
 * @param metrics {@code eccentricity}, {@code asymmetry}, a {@code relative-volume} for each bin,
 *     and {@code weight} and {@code max-load} where items have them; none if there are no items
 */
public record InstanceMetrics(Heterogeneity heterogeneity, List<Metric> metrics) {
  public InstanceMetrics {
    metrics = List.copyOf(metrics);
  }

  public static InstanceMetrics of(Instance instance) {
    List<Item> items = instance.items();
    List<Metric> metrics = new ArrayList<>();
    if (!items.isEmpty()) {
      metrics.addAll(shapeMetrics(instance));
      metrics.addAll(weightMetrics(items, instance.units().weight()));
    }
    return new InstanceMetrics(Heterogeneity.of(items), metrics);
  }

  private static List<Metric> shapeMetrics(Instance instance) {
    List<Item> items = instance.items();
    List<Metric> metrics = new ArrayList<>();
    metrics.add(
        new Metric(
            "eccentricity",
            "Eccentricity",
            "",
            "How far an item is from a cube: 0 for a cube, near 1 for a rod or a sheet.",
            spread(items, InstanceMetrics::eccentricity)));
    metrics.add(
        new Metric(
            "asymmetry",
            "Asymmetry",
            instance.units().length(),
            "The distance from an item's middle to its centre of mass.",
            spread(items, InstanceMetrics::asymmetry)));
    boolean several = instance.bins().size() > 1;
    for (Bin bin : instance.bins()) {
      double capacity = bin.volume().doubleValue();
      metrics.add(
          new Metric(
              several ? "relative-volume:" + bin.id() : "relative-volume",
              several ? "Relative volume in " + bin.id() : "Relative volume",
              "",
              "An item's volume as a share of the bin's.",
              spread(items, item -> item.volume().doubleValue() / capacity)));
    }
    return metrics;
  }

  private static List<Metric> weightMetrics(List<Item> items, String unit) {
    List<Metric> metrics = new ArrayList<>();
    if (items.stream().anyMatch(item -> item.weight().signum() > 0)) {
      metrics.add(
          new Metric(
              "weight",
              "Weight",
              unit,
              "The weight of one copy.",
              spread(items, item -> item.weight().doubleValue())));
    }
    List<Item> limited = items.stream().filter(item -> item.maxLoad().isPresent()).toList();
    if (!limited.isEmpty()) {
      metrics.add(
          new Metric(
              "max-load",
              "Load limit",
              unit,
              "The weight that an item bears, among those with a limit.",
              spread(limited, item -> item.maxLoad().orElseThrow().doubleValue())));
    }
    return metrics;
  }

  private static Distribution spread(List<Item> items, ToDoubleFunction<Item> measure) {
    return new Distribution(
        items.stream()
            .map(item -> new Distribution.Sample(measure.applyAsDouble(item), item.quantity()))
            .toList());
  }

  /** The greatest |a − b| / (a + b) of two sides, which is that of the longest and the shortest. */
  private static double eccentricity(Item item) {
    DoubleSummaryStatistics sides =
        Axis.ALL.stream()
            .mapToDouble(axis -> item.size().along(axis).doubleValue())
            .summaryStatistics();
    return (sides.getMax() - sides.getMin()) / (sides.getMax() + sides.getMin());
  }

  private static double asymmetry(Item item) {
    Vector centre = item.centre(Pose.UNTURNED);
    return Math.sqrt(
        Axis.ALL.stream()
            .map(axis -> centre.along(axis).subtract(Decimals.half(item.size().along(axis))))
            .mapToDouble(offset -> offset.pow(2).doubleValue())
            .sum());
  }
}
