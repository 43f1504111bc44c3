package org.stowbench.ui.app;

import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;

/** Solving and files on the left, the editors on the right, and the reporting views below them. */
public final class Perspective implements IPerspectiveFactory {
  private static final String PREFIX = "org.stowbench.ui.";
  static final String FIGURES = PREFIX + "plan.figures";
  static final String VIOLATIONS = PREFIX + "plan.violations";
  static final String METRICS = PREFIX + "instance.metrics";

  @Override
  @NonNullByDefault({})
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    IFolderLayout side = layout.createFolder("side", IPageLayout.LEFT, 0.22f, editors);
    side.addView(PREFIX + "solve");
    layout.createFolder("files", IPageLayout.BOTTOM, 0.66f, "side").addView(PREFIX + "files");
    IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.73f, editors);
    Stream.of(FIGURES, VIOLATIONS, METRICS)
        .filter(id -> PlatformUI.getWorkbench().getViewRegistry().find(id) != null)
        .forEach(below::addView);
    Stream.of("plan.*", "study.*", "plugins.*").map(PREFIX::concat).forEach(below::addPlaceholder);
  }
}
