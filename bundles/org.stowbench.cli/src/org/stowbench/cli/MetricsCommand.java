package org.stowbench.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.stowbench.core.Decimals;
import org.stowbench.core.metrics.Distribution;
import org.stowbench.core.metrics.Heterogeneity;
import org.stowbench.core.metrics.InstanceMetrics;
import org.stowbench.core.metrics.Metric;
import org.stowbench.core.model.Instance;
import org.stowbench.formats.Reading;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Tells what kind of instance a file holds. */
@Command(
    name = "metrics",
    description =
        "Measures an instance's items: eccentricity, asymmetry, relative volume and heterogeneity.")
final class MetricsCommand implements Callable<Integer> {
  private static final MathContext SHOWN = new MathContext(4);
  private static final int BARS = 10;
  private static final int LONGEST_BAR = 40;

  private final Terminal terminal;

  @Parameters(paramLabel = "INPUT", description = "An instance, an item list or a benchmark file.")
  private Path file = Path.of("");

  @Option(names = "--histograms", description = "Draw how each metric is spread.")
  private boolean histograms;

  @Mixin private InputMixin input = new InputMixin();

  MetricsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Reading reading = input.read(terminal, file);
    for (int index = 0; index < reading.instances().size(); index++) {
      if (index > 0) {
        terminal.out().println();
      }
      show(reading.instances().get(index), index == 0 ? reading.notes() : List.of());
    }
    return ExitStatus.DONE;
  }

  private void show(Instance instance, List<String> notes) {
    InstanceMetrics measured = InstanceMetrics.of(instance);
    Heterogeneity mix = measured.heterogeneity();
    Summary summary = new Summary(terminal.out());
    summary.instance(instance, notes);
    if (measured.metrics().isEmpty()) {
      return;
    }
    summary.line(
        "Mix",
        mix.kind().label()
            + ": "
            + Words.count(mix.sizes(), "size")
            + ", "
            + number(mix.copiesPerSize())
            + " per size, as varied as "
            + number(mix.effectiveSizes())
            + " equally common");
    int width =
        measured.metrics().stream().mapToInt(metric -> label(metric).length()).max().orElseThrow();
    String row = "%-" + width + "s %11s %11s %11s %11s%n";
    terminal.out().printf("%n" + row, "", "mean", "variance", "least", "greatest");
    for (Metric metric : measured.metrics()) {
      Distribution values = metric.values();
      terminal
          .out()
          .printf(
              row,
              label(metric),
              number(values.mean()),
              number(values.variance()),
              number(values.min()),
              number(values.max()));
    }
    if (histograms) {
      measured.metrics().forEach(this::draw);
    }
  }

  private void draw(Metric metric) {
    terminal.out().printf("%n%s. %s%n", label(metric), metric.help());
    List<Distribution.Bar> bars = metric.values().histogram(BARS);
    long most = bars.stream().mapToLong(Distribution.Bar::copies).max().orElseThrow();
    for (Distribution.Bar bar : bars) {
      String stroke = "#".repeat((int) Math.ceil((double) LONGEST_BAR * bar.copies() / most));
      terminal
          .out()
          .printf(
              "%11s to %-11s %s%n",
              number(bar.low()),
              number(bar.high()),
              (stroke + " " + Words.number(bar.copies())).strip());
    }
  }

  private static String label(Metric metric) {
    return Terminal.plain(
        metric.label() + (metric.unit().isEmpty() ? "" : " (" + metric.unit() + ")"));
  }

  /** Four digits, with an exponent only where the number would not fit its column. */
  private static String number(double value) {
    String plain = Decimals.exact(new BigDecimal(value, SHOWN));
    return plain.length() > 10 ? String.format(Locale.ROOT, "%.3e", value) : plain;
  }
}
