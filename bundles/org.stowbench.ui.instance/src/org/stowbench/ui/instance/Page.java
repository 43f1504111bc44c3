package org.stowbench.ui.instance;

import org.eclipse.swt.widgets.Control;

/** One tab of the instance editor. */
interface Page {
  Control body();

  /** What stands beside the tabs while this one is shown. */
  Control tools();

  String title();

  void refresh();

  /** How many faults the page has. */
  int faults();

  /** Goes to the next fault. */
  void showFault();

  /** Runs a command of the Edit menu. */
  void run(String commandId);

  default void finishEditing() {}
}
