package org.stowbench.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Instance;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.verify.Verdict;
import org.stowbench.core.verify.Verifier;
import org.stowbench.formats.BinType;
import org.stowbench.formats.Input;
import org.stowbench.formats.InputOptions;
import org.stowbench.formats.Inputs;
import org.stowbench.formats.PlanJson;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code [INPUT] PLAN} of the commands that look at a finished plan. */
final class PlanMixin {
  @Parameters(
      arity = "1..2",
      paramLabel = "[INPUT] PLAN",
      hideParamSyntax = true,
      description =
          "The instance or item list, and a plan or a placement sheet. A plan from solve knows its instance, so it may stand alone.")
  private List<Path> files = new ArrayList<>();

  @Mixin private InputMixin input = new InputMixin();

  /** A verdict, and the notes on how its instance was read. */
  record Judged(Verdict verdict, List<String> notes) {}

  Path[] files() {
    return files.toArray(Path[]::new);
  }

  Judged judge(Terminal terminal) {
    if (files.size() > 2) {
      throw new InputException("there are " + files.size() + " files. Give INPUT and PLAN.");
    }
    Inputs inputs = new Inputs(terminal.catalog());
    if (files.size() == 1) {
      return alone(terminal, inputs, files.get(0));
    }
    Path source = files.get(0);
    Path plan = files.get(1);
    InputOptions options = input.options();
    List<String> notes = new ArrayList<>();
    if (!input.namesBins()
        && Files.isRegularFile(source)
        && inputs.formatOf(source).equals(Inputs.ITEM_LIST)) {
      for (BinType bin : binsOf(plan)) {
        options = options.withBin(bin);
        notes.add(
            "No --bin is given, so the bin is the plan's own: "
                + Summary.bin(bin.bin(), bin.units())
                + ".");
      }
    }
    Inputs.Opened opened = inputs.open(source, options);
    notes.addAll(0, opened.notes());
    Verdict verdict = Inputs.verify(opened.problem(), plan);
    warnIfChanged(terminal, verdict, plan);
    return new Judged(verdict, notes);
  }

  private static List<BinType> binsOf(Path plan) {
    if (!Files.isRegularFile(plan) || !Input.of(plan).head().startsWith("{")) {
      return List.of();
    }
    return PlanJson.open(plan).instance().stream()
        .flatMap(
            instance -> instance.bins().stream().map(bin -> new BinType(bin, instance.units(), "")))
        .toList();
  }

  private Judged alone(Terminal terminal, Inputs inputs, Path file) {
    if (Files.isRegularFile(file) && !Input.of(file).head().startsWith("{")) {
      throw new InputException(
          file + " is not a plan that knows its instance. Give both INPUT and PLAN.");
    }
    PlanJson.Opened opened = PlanJson.open(file);
    String lack =
        opened
            .instanceFile()
            .map(gone -> " was made for " + gone + ", which is gone")
            .orElse(" does not name its instance");
    Instance instance =
        opened
            .instance()
            .orElseThrow(() -> new InputException(file + lack + ". Give both INPUT and PLAN."));
    Problem problem = Problem.of(inputs.shape(instance, input.options()), terminal.catalog());
    Verdict verdict = new Verifier(problem).verify(opened.plan());
    warnIfChanged(terminal, verdict, file);
    return new Judged(
        verdict,
        List.of(
            "The instance is "
                + opened.instanceFile().map(Path::toString).orElse("the one inside the plan")
                + "."));
  }

  private static void warnIfChanged(Terminal terminal, Verdict verdict, Path file) {
    if (PlanJson.isForAnother(verdict.plan(), verdict.problem().instance())) {
      terminal.warn(
          "warning: "
              + file
              + " was made for another instance, or under other options. It is judged against this one.");
    }
  }
}
