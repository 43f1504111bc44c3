package org.stowbench.cli;

import java.util.concurrent.Callable;
import org.stowbench.core.verify.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Checks a plan. */
@Command(
    name = "verify",
    description =
        "Checks a plan or a placement sheet against its instance, and names each violation.")
final class VerifyCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private PlanMixin plan = new PlanMixin();

  VerifyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    PlanMixin.Judged judged = plan.judge(terminal);
    Verdict verdict = judged.verdict();
    Summary summary = new Summary(terminal.out());
    summary.instance(verdict.problem().instance(), judged.notes());
    if (verdict.isValid()) {
      summary.plan(verdict);
      summary.line("Verdict", "valid");
      return ExitStatus.DONE;
    }
    terminal.out().println();
    verdict
        .findings()
        .forEach(finding -> terminal.out().println(Terminal.plain(finding.toString())));
    terminal.out().println();
    summary.line("Verdict", "not valid: " + Words.count(verdict.findings().size(), "violation"));
    return ExitStatus.INCOMPLETE;
  }
}
