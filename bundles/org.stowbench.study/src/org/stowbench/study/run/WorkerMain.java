package org.stowbench.study.run;

import java.io.IOException;
import java.nio.file.Path;
import org.stowbench.core.extension.Catalog;

/** The way into a worker or a task where Stowbench is a library on the class path. */
public final class WorkerMain {
  private WorkerMain() {}

  /** Takes {@code study worker} or {@code study task FILE}. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments[1].equals("task")) {
      Task.run(Path.of(arguments[2]));
    } else {
      Worker.serve(Catalog.fromClassPath());
    }
  }
}
