package org.stowbench.ui.solve;

import java.nio.file.Path;
import java.util.Optional;
import org.stowbench.core.InputException;
import org.stowbench.core.rule.Problem;

/** An editor that the solve panel can serve. */
public interface Solvable {
  /**
   * What is to be solved. It must be quick.
   *
   * @throws InputException if the document is not fit to be solved
   */
  Problem problem();

  /** The file that holds the problem's instance just as it is. */
  Optional<Path> instanceFile();

  /** The text of the button. */
  default String solveLabel() {
    return "Solve";
  }
}
