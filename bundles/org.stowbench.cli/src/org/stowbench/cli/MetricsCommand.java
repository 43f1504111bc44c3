package org.stowbench.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** The metrics command. */
@Command(name = "metrics")
final class MetricsCommand implements Callable<Integer> {
  private final Terminal terminal;

  MetricsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    terminal.err().println("stowbench: metrics is not available in this build.");
    return ExitStatus.FAULT;
  }
}
