package org.stowbench.core.exchange;

import java.io.IOException;
import java.io.OutputStream;
import org.stowbench.core.extension.ExtensionPoint;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.verify.Verdict;

/** A document made from a plan. The extension's id is its files' ending, such as {@code pdf}. */
@FunctionalInterface
public interface Report {
  ExtensionPoint<Report> POINT =
      new ExtensionPoint<>("org.stowbench.core.reports", "report", Report.class);

  /**
   * Writes the document, with no display. The plan {@link Verdict#isResolved is resolved}; if it is
   * not valid, the document must say so.
   */
  void write(Verdict verdict, Settings settings, OutputStream out) throws IOException;
}
