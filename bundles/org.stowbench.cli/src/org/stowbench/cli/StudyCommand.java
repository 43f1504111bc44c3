package org.stowbench.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** The study command. */
@Command(name = "study")
final class StudyCommand implements Callable<Integer> {
  private final Terminal terminal;

  StudyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    terminal.err().println("stowbench: study is not available in this build.");
    return ExitStatus.FAULT;
  }
}
