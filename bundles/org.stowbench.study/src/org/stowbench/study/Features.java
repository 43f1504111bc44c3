package org.stowbench.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.stowbench.core.metrics.InstanceMetrics;
import org.stowbench.core.metrics.Metric;
import org.stowbench.core.model.Instance;

/** The numbers about an instance that results can be plotted against. */
final class Features {
  private static final MathContext DIGITS = new MathContext(5);

  private Features() {}

  static Map<String, Double> of(Instance instance) {
    Map<String, Double> features = new LinkedHashMap<>();
    features.put("Copies", (double) instance.copies());
    features.put("Item types", (double) instance.items().size());
    double volume =
        instance.items().stream()
            .mapToDouble(item -> item.volume().doubleValue() * item.quantity())
            .sum();
    double room =
        instance.bins().stream().mapToDouble(bin -> bin.volume().doubleValue()).max().orElseThrow();
    features.put("Volume of all items over a bin's", volume / room);
    for (Metric metric : InstanceMetrics.of(instance).metrics()) {
      features.put(
          "Mean "
              + metric.label().substring(0, 1).toLowerCase(Locale.ROOT)
              + metric.label().substring(1),
          metric.values().mean());
    }
    features.replaceAll((name, value) -> new BigDecimal(value).round(DIGITS).doubleValue());
    return features;
  }
}
