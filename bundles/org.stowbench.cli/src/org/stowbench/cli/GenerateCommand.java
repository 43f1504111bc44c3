package org.stowbench.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.stowbench.core.InputException;
import org.stowbench.core.exchange.Generator;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.internal.Blame;
import org.stowbench.core.model.Instance;
import org.stowbench.formats.InputOptions;
import org.stowbench.formats.Inputs;
import org.stowbench.formats.InstanceJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the instances of a family. */
@Command(
    name = "generate",
    description =
        "Writes the instances of a published family. The same settings give the same files.")
final class GenerateCommand implements Callable<Integer>, Listing.Source {
  private final Terminal terminal;

  @Parameters(paramLabel = "FAMILY", description = "One of the families below.")
  private String family = "";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FOLDER",
      description = "The folder, which is made if need be; - prints a single instance.")
  private Path out = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "A parameter of the family. Repeatable.")
  private List<String> parameters = new ArrayList<>();

  @Mixin private ShapeMixin shape = new ShapeMixin();

  GenerateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void explain(Listing listing) {
    listing.full("Families", Generator.POINT);
  }

  @Override
  public Integer call() {
    Extension<Generator> generator = terminal.catalog().get(Generator.POINT, family);
    Settings settings = generator.settings(Assignment.parse("--set", parameters));
    Inputs inputs = new Inputs(terminal.catalog());
    InputOptions options = shape.options();
    List<Instance> instances =
        Blame.on("The generator " + family, () -> generator.create().generate(settings)).stream()
            .map(instance -> inputs.shape(instance, options))
            .toList();
    Output output = new Output(out);
    if (!output.isStandard()) {
      output.writeEach(terminal, instances);
    } else if (instances.size() == 1) {
      output.write(
          terminal,
          stream ->
              stream.write(InstanceJson.text(instances.get(0)).getBytes(StandardCharsets.UTF_8)));
    } else {
      throw new InputException(
          "these settings give "
              + instances.size()
              + " instances, and --out - takes one. Name a folder.");
    }
    return ExitStatus.DONE;
  }
}
