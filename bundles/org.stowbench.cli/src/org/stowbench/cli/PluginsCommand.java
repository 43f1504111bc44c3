package org.stowbench.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** The plugins command. */
@Command(name = "plugins")
final class PluginsCommand implements Callable<Integer> {
  private final Terminal terminal;

  PluginsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    terminal.err().println("stowbench: plugins is not available in this build.");
    return ExitStatus.FAULT;
  }
}
