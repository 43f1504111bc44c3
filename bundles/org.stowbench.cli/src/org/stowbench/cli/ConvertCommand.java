package org.stowbench.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.stowbench.core.rule.Problem;
import org.stowbench.formats.Format;
import org.stowbench.formats.Inputs;
import org.stowbench.formats.InstanceJson;
import org.stowbench.formats.Reading;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes any input as an instance file. */
@Command(
    name = "convert",
    description =
        "Writes an item list or a benchmark file, shaped by the options, as an instance file.")
final class ConvertCommand implements Callable<Integer>, Listing.Source {
  private final Terminal terminal;

  @Parameters(paramLabel = "INPUT", description = "A file in any of the formats below.")
  private Path file = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description =
          "NAME.instance.json, - for standard output, or a folder for all instances of the file.")
  private Path out = Path.of("");

  @Mixin private InputMixin input = new InputMixin();

  ConvertCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void explain(Listing listing) {
    listing.brief("Formats", Format.POINT);
  }

  @Override
  public Integer call() {
    if (Files.isDirectory(out)
        || !Files.exists(out) && !String.valueOf(out.getFileName()).matches("-|.*\\..*")) {
      Reading reading = input.read(terminal, file);
      reading.instances().forEach(instance -> Problem.of(instance, terminal.catalog()));
      reading.notes().forEach(note -> terminal.out().println(Words.labelled("", 0, note)));
      new Output(out).writeEach(terminal, reading.instances());
      return ExitStatus.DONE;
    }
    Output output =
        Output.checked(
            out, file.toString().endsWith(InstanceJson.ENDING) ? new Path[0] : new Path[] {file});
    Inputs.Opened opened = input.open(terminal, file);
    output.write(
        terminal,
        stream ->
            stream.write(InstanceJson.text(opened.instance()).getBytes(StandardCharsets.UTF_8)));
    Summary summary = new Summary(output.summary(terminal));
    summary.instance(opened.instance(), opened.notes());
    if (!output.isStandard()) {
      summary.line("Wrote", out.toString());
    }
    return ExitStatus.DONE;
  }
}
